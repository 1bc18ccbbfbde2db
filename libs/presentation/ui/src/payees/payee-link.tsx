import type { Payee } from '@outlay/domain';
import { Link } from '../navigation';

export function PayeeLink({ payee: { id, name } }: { payee: Payee }) {
  return <Link href={`/payee?id=${encodeURIComponent(id)}`}>{name}</Link>;
}
