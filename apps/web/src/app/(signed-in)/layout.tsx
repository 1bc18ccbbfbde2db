'use client';

import { Shell, SignInScope } from '@outlay/ui';
import type { ReactNode } from 'react';
import { signInModules } from '../../modules';

export default function SignedInLayout({ children }: { children: ReactNode }) {
  return (
    <SignInScope modules={signInModules}>
      <Shell>{children}</Shell>
    </SignInScope>
  );
}
