import type { Account } from '@outlay/domain';
import type { AccountList } from '@outlay/view-models';
import { Pencil, Trash2 } from 'lucide-react';
import { IconButton } from '../design';
import { Link } from '../navigation';
import { Allowed, Amount } from '../workspace';

interface AccountTableProps {
  list: AccountList;
  onEdit: (account: Account) => void;
  onDelete: (account: Account) => void;
}

export function AccountTable({ list, onEdit, onDelete }: AccountTableProps) {
  return (
    <div className="card">
      <table aria-label="Accounts">
        <thead>
          <tr>
            <th>Account</th>
            <th className="wide-only">Number</th>
            <th className="figure">Balance</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {list.accounts.map((account) => (
            <tr key={account.acNumber}>
              <th scope="row" className="main">
                <Link href={`/expenses?account=${encodeURIComponent(account.acNumber)}`}>
                  {account.nickName}
                </Link>
              </th>
              <td className="wide-only muted">{account.acNumber}</td>
              <td className="figure">
                <Amount of={account.balance} />
              </td>
              <td className="actions">
                <Allowed>
                  <IconButton
                    icon={Pencil}
                    label={`Edit ${account.nickName}`}
                    onClick={() => onEdit(account)}
                  />
                  <IconButton
                    icon={Trash2}
                    label={`Delete ${account.nickName}`}
                    onClick={() => onDelete(account)}
                  />
                </Allowed>
              </td>
            </tr>
          ))}
        </tbody>
        <tfoot>
          {list.totals.map((total) => (
            <tr key={total.currency}>
              <th scope="row">Total in {total.currency}</th>
              <td className="wide-only" />
              <td className="figure">
                <Amount of={total} />
              </td>
              <td />
            </tr>
          ))}
        </tfoot>
      </table>
    </div>
  );
}
