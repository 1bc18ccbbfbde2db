import type { Grid } from './grid';

const PARTS = [
  /^(year|jahr|年|년)$|[(（ ]年[)）]?$/i,
  /^(month|monat|月|월)$|[(（ ]月[)）]?$/i,
  /^(day|tag|日|일)$|[(（ ]日[)）]?$/i,
];

/** Adds a column of whole dates, where the year, the month and the day each have their own. */
export function withDatesJoined(grid: Grid): Grid {
  const placesIn = (cells: readonly string[]) =>
    PARTS.map((part) => cells.findIndex((cell) => part.test(cell)));
  const header = grid.rows.slice(0, 30).find(({ cells }) => !placesIn(cells).includes(-1));
  if (!header) return grid;
  const places = placesIn(header.cells);
  const rows = grid.rows.map((row) => {
    if (row.line < header.line) return row;
    const date = row === header ? 'Date' : places.map((place) => row.cells[place] ?? '').join('-');
    return { ...row, cells: [...header.cells.map((_, index) => row.cells[index] ?? ''), date] };
  });
  return { ...grid, rows };
}
