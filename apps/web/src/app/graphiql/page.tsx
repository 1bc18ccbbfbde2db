'use client';

import { ExplorerScreen, SignInScope } from '@outlay/ui';
import { signInModules } from '../../modules';

export default function GraphiqlPage() {
  return (
    <SignInScope modules={signInModules}>
      <ExplorerScreen />
    </SignInScope>
  );
}
