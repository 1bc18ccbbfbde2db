import { Link } from '../navigation';
import { Doorway } from '../sign-in/doorway';

export function NotFoundScreen() {
  return (
    <Doorway title="There is no such page">
      <Link className="button" href="/">
        Go to the home screen
      </Link>
    </Doorway>
  );
}
