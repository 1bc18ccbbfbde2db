import { best } from '../tables/column';
import { conceptsIn } from '../vocabulary/headings';
import type { Concept } from '../vocabulary/language';
import { gapBetween, type Line } from './lines';
import { hasCents, overlap, partOf, type Piece, type Span } from './pieces';

export interface Heading extends Span {
  readonly text: string;
}

/** The lines from one row of headings to the next. */
export interface Section {
  readonly headings: readonly Heading[];
  /** The line above the headings. */
  readonly title?: Line;
  readonly lines: readonly Line[];
}

const MONEY: readonly Concept[] = ['amount', 'out', 'in', 'balance'];

export function sectionsOf(lines: readonly Line[]): Section[] {
  const headers = [];
  for (let start = 0; start < lines.length; start++) {
    const block = headerBlock(lines, start);
    const headings = stacked(block);
    if (!areHeadings(headings)) continue;
    headers.push({ start, end: start + block.length, headings });
    start += block.length - 1;
  }
  const sections = headers.map(({ start, end, headings }, index, all) => {
    const body = lines.slice(end, all[index + 1]?.start);
    const rows = body.filter((line) => hasDate(line) || line.pieces.some(hasCents)).slice(0, 100);
    const columns = clusters(
      rows.flatMap((row) => row.pieces.filter(({ kind }) => kind !== 'text' || looksLikeRow(row))),
    );
    return {
      headings: headings.flatMap((heading) => apart(heading, columns)),
      title: lines[start - 1],
      lines: body,
    };
  });
  return sections.some((section) => section.lines.some(hasDate))
    ? sections
    : withUnknownHeadings(lines);
}

export function looksLikeRow(line: Line): boolean {
  const { pieces } = line;
  return (
    hasDate(line) &&
    pieces.at(-1)?.kind !== 'date' &&
    pieces.some(({ kind }) => kind === 'figure') &&
    pieces.some(({ kind }) => kind === 'text')
  );
}

function hasDate({ pieces }: Line): boolean {
  return pieces
    .slice(0, 3)
    .some(({ kind, text }, index) => kind === 'date' || (index === 0 && /^\d\d\.\d\d$/.test(text)));
}

function isWordsOnly({ pieces }: Line): boolean {
  return pieces.every(({ kind, text }) => kind === 'text' && text.length < 50);
}

/** A heading may wrap over three lines. A lone piece above them is a title, unless it is very close. */
function headerBlock(lines: readonly Line[], start: number): Line[] {
  const block: Line[] = [];
  for (const line of lines.slice(start, start + 3)) {
    const last = block.at(-1);
    const isLone = block.length === 1 && last?.pieces.length === 1;
    const isSecondLine = line.pieces.every(({ text }) => text.length < 20);
    if (
      !isWordsOnly(line) ||
      (last && (gapBetween(last, line) > (isLone ? 0.9 : 1.45) || !isSecondLine))
    )
      break;
    block.push(line);
  }
  return block;
}

function stacked(block: readonly Line[]): Heading[] {
  const headings: Heading[] = [];
  for (const piece of block.flatMap(({ pieces }) => pieces)) {
    const above = headings.findIndex((heading) => overlap(heading, piece) > 0);
    const heading = headings[above];
    if (heading)
      headings[above] = { ...spanOf([heading, piece]), text: `${heading.text} ${piece.text}` };
    else headings.push(piece);
  }
  return headings.sort((a, b) => a.left - b.left);
}

/** Two headings that touch, such as `Paid out Paid in`, are parted where their columns part. */
function apart(heading: Heading, columns: readonly Span[]): Heading[] {
  const [first, second] = columns.filter((column) => overlap(column, heading) > 0);
  if (!first || !second) return [heading];
  const parts = [...heading.text.matchAll(/ /g)].map(
    ({ index }) => [partOf(heading, 0, index), partOf(heading, index + 1)] as const,
  );
  const [left, right] =
    best(
      parts.filter((both) => both.every(({ text }) => conceptsIn(text).size > 0)),
      ([a, b]) =>
        overlap(a, first) - Math.max(0, overlap(a, second)) - Math.max(0, overlap(b, first)),
    ) ?? [];
  return left && right
    ? [
        left,
        ...apart(
          right,
          columns.filter((column) => column !== first),
        ),
      ]
    : [heading];
}

/** A box of figures about the statement has dates and amounts too, but nothing else. */
function areHeadings(headings: readonly Heading[]): boolean {
  if (headings.length < 2) return false;
  const concepts = headings.map(({ text }) => [...conceptsIn(text)]);
  const any = (...wanted: Concept[]) => concepts.flat().some((concept) => wanted.includes(concept));
  const known = [any('date'), any('description'), any(...MONEY)].filter(Boolean).length;
  const isOther = (each: readonly Concept[]) =>
    !each.some((concept) => concept === 'date' || MONEY.includes(concept));
  return known === 3 || (known === 2 && headings.length > 2 && concepts.some(isOther));
}

/** In a language that we do not know, or with no headings, the rows themselves show the columns. */
function withUnknownHeadings(lines: readonly Line[]): Section[] {
  const all = lines.filter(looksLikeRow);
  const exact = all.filter(({ pieces }) => pieces.some(hasCents));
  const rows = (exact.length > 0 ? exact : all).filter(({ pieces }) => pieces[0]?.kind !== 'text');
  const [first] = rows;
  if (!first) return [];
  const start = lines.indexOf(first);
  const pieces = rows.flatMap((row) => row.pieces);
  const dates = clusters(pieces.filter(({ kind }) => kind === 'date')).filter(
    ({ count }) => count * 2 >= rows.length,
  );
  const figures = clusters(
    pieces.filter(
      (piece) => piece.kind === 'figure' && !piece.isCut && (exact.length === 0 || hasCents(piece)),
    ),
  );
  const words = first.pieces.find(({ kind }) => kind === 'text');
  const above = lines
    .slice(Math.max(0, start - 3), start)
    .findLast((line) => isWordsOnly(line) && line.pieces.length > 2);
  const headings = [...dates, ...figures, ...(words ? [words] : [])]
    .map(({ left, right }) => ({
      left,
      right,
      text: above?.pieces.find((piece) => overlap(piece, { left, right }) > 0)?.text ?? '',
    }))
    .sort((a, b) => a.left - b.left);
  return [{ headings, title: lines[start - 1], lines: lines.slice(start) }];
}

function clusters(pieces: readonly Piece[]): (Span & { count: number })[] {
  const found: (Span & { count: number })[] = [];
  for (const piece of pieces.toSorted((a, b) => a.left - b.left)) {
    const last = found.at(-1);
    if (last && overlap(last, piece) > 0)
      found[found.length - 1] = { ...spanOf([last, piece]), count: last.count + 1 };
    else found.push({ ...spanOf([piece]), count: 1 });
  }
  return found;
}

function spanOf(spans: readonly Span[]): Span {
  return {
    left: Math.min(...spans.map(({ left }) => left)),
    right: Math.max(...spans.map(({ right }) => right)),
  };
}
