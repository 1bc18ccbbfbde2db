import type { Money } from '@outlay/domain';
import { useWorkspace } from './workspace-context';

/** With `signed`, money in has a plus as well as its colour. */
export function Amount({ of, signed = false }: { of: Money; signed?: boolean }) {
  const { format } = useWorkspace();
  const isGain = signed && !of.isNegative && !of.isZero;
  return <span className={isGain ? 'amount gain' : 'amount'}>{format.money(of, { signed })}</span>;
}
