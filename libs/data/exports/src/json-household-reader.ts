import {
  badInput,
  type Chunks,
  type HouseholdPart,
  type HouseholdReader,
  type Sections,
} from '@outlay/domain';
import { FORMAT, SECTIONS, VERSION } from './household-schema';
import { membersOf, notAHousehold } from './json-members';

const PART = 2000;

export class JsonHouseholdReader implements HouseholdReader {
  async *read(chunks: Chunks): AsyncIterable<HouseholdPart> {
    const head = new Map<string, unknown>();
    let part: { section: keyof Sections; items: unknown[] } | undefined;
    for await (const [key, value] of membersOf(chunks)) {
      if (!isSection(key)) {
        if (key === 'format' || key === 'version') head.set(key, value);
        continue;
      }
      if (!part) checkHead(head);
      if (part && (part.section !== key || part.items.length === PART || key === 'receipts'))
        yield checked(part.section, part.items.splice(0));
      part = { section: key, items: part?.items ?? [] };
      part.items.push(value);
    }
    if (!part) throw notAHousehold();
    yield checked(part.section, part.items);
  }
}

function isSection(key: string): key is keyof Sections {
  return Object.hasOwn(SECTIONS, key);
}

function checkHead(head: ReadonlyMap<string, unknown>): void {
  if (head.get('format') !== FORMAT) throw notAHousehold();
  if (head.get('version') !== VERSION) {
    throw badInput(
      'file',
      `This Outlay loads version ${VERSION} of a household’s file, and this is another. Update Outlay.`,
    );
  }
}

function checked<S extends keyof Sections>(
  section: S,
  values: readonly unknown[],
): HouseholdPart<S> {
  const items = values.map((value) => {
    const result = SECTIONS[section].safeParse(value);
    if (result.success) return result.data;
    const [issue] = result.error.issues;
    const where = [section, ...(issue?.path ?? [])].join('.');
    throw badInput(
      'file',
      `The file has a fault in ${where}: ${issue?.message ?? ''}. Export it again.`,
    );
  });
  return { section, items };
}
