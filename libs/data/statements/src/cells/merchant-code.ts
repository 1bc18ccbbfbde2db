/** Four digits. A spreadsheet drops a leading zero, and some banks write zeros for none. */
export function merchantCodeIn(cell = ''): string | undefined {
  return /^0*([1-9]\d{2,3})(?:\.0+)?$/.exec(cell)?.[1]?.padStart(4, '0');
}
