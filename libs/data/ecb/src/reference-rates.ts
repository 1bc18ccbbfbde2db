import { decimal, isCalendarDate, isDecimal, type Decimal, type Quotes } from '@outlay/domain';
import { Parser } from 'htmlparser2';

/**
 * Reads `<Cube time="2026-03-31"><Cube currency="USD" rate="1.0815"/>…</Cube>`, one for each
 * working day. A rate is what one euro buys. The whole history is megabytes, so no tree is built.
 */
export function parseReferenceRates(xml: string): Quotes[] {
  // A file that was cut short would leave a gap in the history that nothing fills later.
  if (!/Envelope>\s*$/.test(xml.slice(-100))) return [];
  const days: Quotes[] = [];
  let perBase: Map<string, Decimal> | undefined;

  function onopentag(
    name: string,
    { time, currency, rate }: Partial<Record<string, string>>,
  ): void {
    if (name !== 'Cube') return;
    if (time !== undefined) {
      perBase = new Map([['EUR', decimal('1')]]);
      if (isCalendarDate(time)) days.push({ date: time, perBase });
    } else if (
      currency !== undefined &&
      rate !== undefined &&
      isDecimal(rate) &&
      Number(rate) > 0
    ) {
      perBase?.set(currency, rate);
    }
  }

  new Parser({ onopentag }, { xmlMode: true }).end(xml);
  return days.filter((day) => day.perBase.size > 1);
}
