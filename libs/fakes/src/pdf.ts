/** Words and where they start, in points from the left. */
export type PdfLine = readonly (readonly [left: number, text: string])[];

const LINES_ON_A_PAGE = 60;

/** The least that is a PDF: lines of Helvetica, on as many pages as they need. */
export function aPdf(lines: readonly PdfLine[]): Uint8Array<ArrayBuffer> {
  const pages = Array.from({ length: Math.ceil(lines.length / LINES_ON_A_PAGE) || 1 }, (_, page) =>
    lines.slice(page * LINES_ON_A_PAGE, (page + 1) * LINES_ON_A_PAGE),
  );
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    `<</Type/Pages/Count ${pages.length}/Kids[${pages.map((_, page) => `${4 + page * 2} 0 R`).join(' ')}]>>`,
    '<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>',
    ...pages.flatMap((page, index) => {
      const content = page.flatMap(drawn).join('\n');
      return [
        `<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Resources<</Font<</F 3 0 R>>>>/Contents ${5 + index * 2} 0 R>>`,
        `<</Length ${content.length}>>stream\n${content}\nendstream`,
      ];
    }),
  ];
  let file = '%PDF-1.4\n';
  let index = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [at, object] of objects.entries()) {
    index += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${at + 1} 0 obj\n${object}\nendobj\n`;
  }
  file += `${index}trailer<</Size ${objects.length + 1}/Root 1 0 R>>\nstartxref\n${file.length}\n%%EOF`;
  return Uint8Array.from(file, (character) => character.charCodeAt(0));
}

function drawn(line: PdfLine, index: number): string[] {
  return line.map(
    ([left, text]) =>
      `BT/F 9 Tf ${left} ${790 - index * 12} Td(${text.replace(/[\\()]/g, '\\$&')})Tj ET`,
  );
}
