import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

const FENCED = /^ *```.*\n[^]*?^ *```$/gm;
const LINK = /\]\(<?((?:[^()\s<>]|\([^()\s]*\))+)>?(?: "[^"]*")?\)|(?:src|srcset|href)="([^"]+)"/g;
const EXCERPT = /<!-- excerpt: (\S+) -->\s*```.*\n([^]*?)^ *```$/gm;
const GAP = /^(\/\/|--|#) (…|\.\.\.)$/;

const read = (file: string) => readFileSync(file, 'utf8');

export function brokenLinks(document: string): string[] {
  const prose = read(document)
    .replace(FENCED, '')
    .replace(/`[^`\n]*`/g, '``');
  return [...prose.matchAll(LINK)]
    .map(([, markdown, html]) => markdown ?? html ?? '')
    .filter((link) => !/^[a-z]+:/.test(link) && !leadsSomewhere(document, link))
    .map((link) => `${document}: the link to ${link} leads nowhere.`);
}

function leadsSomewhere(document: string, link: string): boolean {
  const [path, anchor] = decodeURI(link).split('#');
  const target = path ? join(dirname(document), path) : document;
  if (!existsSync(target)) return false;
  return !anchor || !target.endsWith('.md') || anchorsOf(target).includes(anchor);
}

function anchorsOf(document: string): string[] {
  return [
    ...read(document)
      .replace(FENCED, '')
      .matchAll(/^#+ (.+)/gm),
  ].map(([, title = '']) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

/** Code after `<!-- excerpt: path -->` must be in that file. A line of `// …` stands for a gap. */
export function staleExcerpts(document: string): string[] {
  return [...read(document).matchAll(EXCERPT)]
    .filter(([, file = '', excerpt = '']) => !quotes(excerpt, file))
    .map(([, file = '']) => `${document}: an excerpt of ${file} is no longer in that file.`);
}

function quotes(excerpt: string, file: string): boolean {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return false;
  const source = `\n${linesOf(read(file)).join('\n')}\n`;
  const runs = linesOf(excerpt)
    .map((line) => (GAP.test(line) ? '\0' : `\n${line}`))
    .join('')
    .split('\0');
  let position = 0;
  return runs.every((run) => {
    const start = source.indexOf(`${run}\n`, position);
    position = start + run.length;
    return start >= 0;
  });
}

function linesOf(text: string): string[] {
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}
