import type { Payee } from '@outlay/domain';
import { payeeHref } from '@outlay/view-models';
import { Link } from '../navigation';

export function PayeeLink({ payee: { id, name } }: { payee: Payee }) {
  return <Link href={payeeHref(id)}>{name}</Link>;
}
