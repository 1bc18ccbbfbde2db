import { badInput, OutlayError } from '@outlay/domain';
import { Parser } from 'htmlparser2';
import { setImmediate } from 'node:timers/promises';

const MAX_DEPTH = 200;
const CHUNK = 128 * 1024;

export interface Element {
  /** In lower case, without a namespace. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly line: number;
  readonly parent: Element | undefined;
  readonly children: Element[];
  text: string;
}

/**
 * Reads XML, SGML or HTML, and hands over each element as it ends. One that `take` accepts is then
 * dropped, so a long file is never in memory as a tree. Declared entities are never expanded.
 * Returns whether every element was closed.
 */
export async function readMarkup(
  markup: string,
  take: (element: Element) => boolean,
  xmlMode = true,
): Promise<boolean> {
  if (/<!ENTITY/i.test(markup)) {
    throw badInput(
      'file',
      'The file declares XML entities, which no statement needs. It was not read.',
    );
  }
  const open: Element[] = [];
  const lineAt = lineCounter(markup);
  const parser: Parser = new Parser(
    {
      onopentag(tag, attributes) {
        const name = tag.slice(tag.indexOf(':') + 1).toLowerCase();
        const line = lineAt(parser.startIndex);
        open.push({ name, attributes, line, parent: open.at(-1), children: [], text: '' });
        if (open.length > MAX_DEPTH) {
          throw new OutlayError(
            'LIMIT_EXCEEDED',
            'The file nests more than 200 levels deep.',
            'file',
          );
        }
      },
      ontext(text) {
        const element = open.at(-1);
        if (element) element.text += text;
      },
      onclosetag() {
        const element = open.pop();
        if (element && !take(element)) element.parent?.children.push(element);
      },
    },
    { xmlMode, recognizeCDATA: true },
  );
  for (let start = 0; start < markup.length; start += CHUNK) {
    parser.write(markup.slice(start, start + CHUNK));
    await setImmediate();
  }
  const isWhole = open.length === 0;
  parser.end();
  return isWhole;
}

/** Every element down a path of names, such as `bookgdt/dt`. */
export function all(element: Element | undefined, path: string): Element[] {
  return path
    .split('/')
    .reduce<Element[]>(
      (found, name) => found.flatMap(({ children }) => children.filter((c) => c.name === name)),
      element ? [element] : [],
    );
}

/** The text at the first of the paths that has any. */
export function textAt(element: Element | undefined, ...paths: string[]): string | undefined {
  for (const path of paths) {
    const text = all(element, path)[0]?.text.trim();
    if (text) return text;
  }
  return undefined;
}

export function descendants(element: Element): Element[] {
  return element.children.flatMap((child) => [child, ...descendants(child)]);
}

function lineCounter(text: string): (index: number) => number {
  let [line, next] = [1, text.indexOf('\n')];
  return (index) => {
    for (; next !== -1 && next < index; line++) next = text.indexOf('\n', next + 1);
    return line;
  };
}
