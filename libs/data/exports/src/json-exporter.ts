import type { Exporter, ExportSource, HouseholdPart } from '@outlay/domain';
import { FORMAT, VERSION } from './household-schema';

/** One item a line, which keeps a large file easy to search and to compare. */
export class JsonExporter implements Exporter {
  readonly mediaType = 'application/json';

  async *write(source: ExportSource): AsyncIterable<string> {
    yield `{\n"format": "${FORMAT}",\n"version": ${VERSION}`;
    let open: string | undefined;
    let hasItems = false;
    for await (const part of source.household()) {
      const lines = linesOf(part).join(',\n');
      if (part.section === 'household') {
        yield `,\n"household": ${lines}`;
        continue;
      }
      if (part.section !== open) {
        yield `${open ? '\n]' : ''},\n"${part.section}": [`;
        [open, hasItems] = [part.section, false];
      }
      if (lines === '') continue;
      yield `${hasItems ? ',' : ''}\n${lines}`;
      hasItems = true;
    }
    yield `${open ? '\n]' : ''}\n}\n`;
  }
}

function linesOf(part: HouseholdPart): string[] {
  return part.section === 'receipts'
    ? part.items.map((receipt) =>
        JSON.stringify({ ...receipt, content: Buffer.from(receipt.content).toString('base64') }),
      )
    : part.items.map((item) => JSON.stringify(item));
}
