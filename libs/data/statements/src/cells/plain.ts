const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50];

/** A figure or date in ASCII digits and punctuation, out of any guard against spreadsheets. */
export function plain(cell: string): string {
  const text = /^[ -~]*$/.test(cell)
    ? cell
    : cell
        .replace(/[’´]/g, "'")
        .normalize('NFKC')
        .replace(/\p{Cf}/gu, '')
        .replace(/[\p{Pd}−▲△]/gu, '-')
        .replace(/٫/g, '.')
        .replace(/٬/g, ',')
        .replace(/\p{Nd}/gu, (digit) => {
          const code = digit.charCodeAt(0);
          const zero = ZEROS.find((first) => code >= first && code < first + 10);
          return zero === undefined ? digit : String(code - zero);
        });
  return text.replace(/^=?["']|["']$/g, '').trim();
}
