import { byDate, type MissingRate } from '@outlay/domain';
import { Callout } from '../design';
import { Link } from '../navigation';
import { Allowed, useWorkspace } from '../workspace';

/** Says which amounts a screen's figures leave out for want of a rate, or convert at an old one. */
export function MissingRates({ missing }: { missing: readonly MissingRate[] }) {
  const { format } = useWorkspace();
  const earliest = missing
    .toSorted(byDate)
    .filter(
      ({ currency }, index, all) => all.findIndex((other) => other.currency === currency) === index,
    );
  return earliest.map(({ currency, date, usedRateOf }) => (
    <Callout
      isWarning
      key={currency}
      action={
        <Allowed>
          <Link className="button" href={`/rates?date=${date}`}>
            Add a rate
          </Link>
        </Allowed>
      }
    >
      There is no exchange rate for {currency} on {format.date(date)}, so these figures{' '}
      {usedRateOf
        ? `use the rate of ${format.date(usedRateOf)}`
        : `leave some ${currency} amounts out`}
      .
    </Callout>
  ));
}
