import { dateIn } from '../cells/dates';
import { figureIn } from '../cells/figures';
import { gapBetween, type Line } from './lines';
import { hasCents, overlap, type Piece } from './pieces';

/** A narrow column puts `2026` under `14 Mar`, or `CR` under its amount. This joins the halves. */
export function withCellsMended(lines: readonly Line[]): Line[] {
  const moved = new Set<Piece>();
  const mended = lines.map((line, index) => {
    // The rest of the row may be centred between the two halves.
    const below = lines
      .slice(index + 1, index + 3)
      .filter((next) => gapBetween(line, next) < 1.6)
      .flatMap(({ pieces }) => pieces);
    const pieces = line.pieces
      .filter((piece) => !moved.has(piece))
      .map((piece) => {
        const end = below.find((other) => overlap(piece, other) > 0);
        const whole = end && (asDate(piece, end) ?? asMarkedAmount(piece, end));
        if (whole) moved.add(end);
        return whole ?? piece;
      });
    return { ...line, pieces };
  });
  return mended.filter(({ pieces }) => pieces.length > 0);
}

function asDate(start: Piece, end: Piece): Piece | undefined {
  if (!mayStartDate(start) || !/^(\d{1,4}|\d\d?[-./]\d{2,4}|\p{L}{3}( \d{4})?)$/u.test(end.text))
    return undefined;
  const text = start.text + (/[-./]$/.test(start.text) ? '' : ' ') + end.text;
  return dateIn(text) && { ...start, text, kind: 'date' };
}

function asMarkedAmount(start: Piece, end: Piece): Piece | undefined {
  const text = `${start.text} ${end.text}`;
  return hasCents(start) && /^[CD]R$/i.test(end.text) && figureIn(text)
    ? { ...start, text }
    : undefined;
}

function mayStartDate({ text, kind }: Piece): boolean {
  if (kind === 'date') return dateIn(text)?.lacksYear === true;
  return /^(\p{L}{3}|\d\d?|\S{3,9}[-./]|\p{L}{3,9} \d\d?,)$/u.test(text);
}
