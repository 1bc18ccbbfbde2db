import { dateIn } from '../cells/dates';
import { gapBetween, type Line } from './lines';
import { overlap, type Piece } from './pieces';

/** A narrow column breaks a date in two, such as `14 Mar` over `2026`. This puts it on one line. */
export function withDatesMended(lines: readonly Line[]): Line[] {
  const moved = new Set<Piece>();
  const mended = lines.map((line, index) => {
    // The rest of the row may be centred between the two halves.
    const below = lines
      .slice(index + 1, index + 3)
      .filter((next) => gapBetween(line, next) < 1.6)
      .flatMap(({ pieces }) => pieces);
    const pieces = line.pieces
      .filter((piece) => !moved.has(piece))
      .map((piece): Piece => {
        const end = mayStartDate(piece) && below.find((other) => overlap(piece, other) > 0);
        const text = end && piece.text + (/[-./]$/.test(piece.text) ? '' : ' ') + end.text;
        if (
          !text ||
          !/^(\d{1,4}|\d\d?[-./]\d{2,4}|\p{L}{3}( \d{4})?)$/u.test(end.text) ||
          !dateIn(text)
        )
          return piece;
        moved.add(end);
        return { ...piece, text, kind: 'date' };
      });
    return { ...line, pieces };
  });
  return mended.filter(({ pieces }) => pieces.length > 0);
}

function mayStartDate({ text, kind }: Piece): boolean {
  if (kind === 'date') return dateIn(text)?.lacksYear === true;
  return /^(\p{L}{3}|\d\d?|\S{3,9}[-./]|\p{L}{3,9} \d\d?,)$/u.test(text);
}
