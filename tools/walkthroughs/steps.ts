/** What a page asks its reader to do. */
export type Step = NewFile | Edit | Command;

export interface NewFile {
  readonly kind: 'file';
  readonly path: string;
  readonly text: string;
}

export interface Edit {
  readonly kind: 'edit';
  readonly path: string;
  readonly before: string;
  readonly after: string;
}

export interface Command {
  readonly kind: 'command';
  readonly line: string;
  readonly fails: boolean;
  /** Each of these is somewhere in the output. */
  readonly prints: readonly string[];
}

const BLOCK = /(?:<!-- (.+) -->\s+)?^```(\w+)\n([^]*?)^```$/gm;

/**
 * Reads the steps from the code blocks of a Markdown page:
 *
 * - Code whose first line is `// path` is a new file.
 * - A `diff` block changes each file that a `--- path` line names. `@@` separates two changes.
 * - Each line of an `sh` block is a command, and a `text` block after it is what the last one prints.
 * - `<!-- fails -->` marks a command that must fail, and `<!-- by hand -->` a block that is no step.
 */
export function stepsIn(markdown: string): Step[] {
  const blocks = [...markdown.matchAll(BLOCK)];
  return blocks.flatMap(([, mark, language, code = ''], index): Step[] => {
    if (mark === 'by hand') return [];
    if (language === 'diff') return edits(code);
    if (language !== 'sh') return newFile(code);
    const [, , nextLanguage, output = ''] = blocks[index + 1] ?? [];
    return commands(code, mark === 'fails', nextLanguage === 'text' ? linesOf(output) : []);
  });
}

function newFile(code: string): NewFile[] {
  const [, path, text = ''] = /^\/\/ (\S+\.\w+)\n([^]*)/.exec(code) ?? [];
  return path ? [{ kind: 'file', path, text }] : [];
}

function edits(diff: string): Edit[] {
  return [...diff.matchAll(/^--- (.+)\n((?:(?!--- ).*\n)+)/gm)].flatMap(([, path = '', all = '']) =>
    all.split(/^@@\n/m).map((hunk): Edit => {
      const without = (sign: string) =>
        linesOf(hunk)
          .filter((line) => !line.startsWith(sign))
          .map((line) => `${line.slice(1)}\n`)
          .join('');
      return { kind: 'edit', path, before: without('+'), after: without('-') };
    }),
  );
}

function commands(script: string, fails: boolean, prints: readonly string[]): Command[] {
  return linesOf(script).map((line, index, all) => ({
    kind: 'command',
    line,
    fails,
    prints: index === all.length - 1 ? prints : [],
  }));
}

function linesOf(text: string): string[] {
  return text.trimEnd().split('\n');
}
