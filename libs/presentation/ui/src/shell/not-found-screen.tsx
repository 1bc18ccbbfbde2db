import { Link } from '../navigation';
import { SignedOutLayout } from '../sign-in/signed-out-layout';

export function NotFoundScreen() {
  return (
    <SignedOutLayout title="There is no such page">
      <Link className="button" href="/">
        Go to the home screen
      </Link>
    </SignedOutLayout>
  );
}
