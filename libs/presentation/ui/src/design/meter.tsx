import type { CategoryColour, Money } from '@outlay/domain';
import './meter.css';

/** `part` as a fraction of `whole`, for drawing. */
export function shareOf(part: Money, whole: Money): number {
  if (whole.minor <= 0n) return part.minor > 0n ? 1 : 0;
  return Number((part.minor * 1000n) / whole.minor) / 1000;
}

interface MeterProps {
  share: number;
  isOver?: boolean;
  colour?: CategoryColour;
  /** A second share to compare it with. */
  notch?: number;
}

/** A picture of figures that stand beside it, so it is hidden from screen readers. */
export function Meter({ share, isOver = false, colour, notch }: MeterProps) {
  return (
    <span className={isOver ? 'meter over' : 'meter'} data-colour={colour} aria-hidden>
      <span style={{ width: `${Math.min(1, Math.max(0, share)) * 100}%` }} />
      {notch !== undefined && <i style={{ left: `${notch * 100}%` }} />}
    </span>
  );
}
