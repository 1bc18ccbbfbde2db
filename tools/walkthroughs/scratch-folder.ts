import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect } from 'vitest';
import type { Command, Edit, Step } from './steps';

const INHERITED = /^(PATH|HOME|OUTLAY_BROWSER|OUTLAY_POSTGRES_BIN)$/;

/** A folder outside the workspace, in which a test does what a reader would. */
export class ScratchFolder {
  readonly path = mkdtempSync(join(tmpdir(), 'outlay-scratch-'));

  constructor(private readonly variables: Readonly<Record<string, string>> = {}) {}

  async follow(steps: readonly Step[]): Promise<void> {
    for (const step of steps) {
      if (step.kind === 'file') writeFileSync(this.placeFor(step.path), step.text);
      else if (step.kind === 'edit') this.edit(step);
      else await this.run(step.line, step);
    }
  }

  /** Returns what the command printed. */
  async run(line: string, { fails = false, prints = [] }: Partial<Command> = {}): Promise<string> {
    const inherited = Object.entries(process.env).filter(([name]) => INHERITED.test(name));
    const ours = { NO_COLOR: '1', npm_config_offline: 'true', ...this.variables };
    const env: NodeJS.ProcessEnv = { ...Object.fromEntries(inherited), ...ours };
    const child = spawn(line, { shell: true, cwd: this.path, env });
    const [stdout, stderr] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'exit'),
    ]);
    const output = stdout + stderr;
    expect(child.exitCode !== 0, `Whether "${line}" fails:\n${output}`).toBe(fails);
    for (const expected of prints) expect(output).toContain(expected);
    return output;
  }

  /** Makes a folder of the workspace appear at the same path here. */
  link(folder: string): void {
    symlinkSync(resolve(folder), this.placeFor(folder), 'junction');
  }

  remove(): void {
    rmSync(this.path, { recursive: true });
  }

  private edit({ path, before, after }: Edit): void {
    const parts = readFileSync(join(this.path, path), 'utf8').split(before);
    expect(parts.length - 1, `The places in ${path} that have:\n${before}`).toBe(1);
    writeFileSync(join(this.path, path), parts.join(after));
  }

  private placeFor(path: string): string {
    mkdirSync(dirname(join(this.path, path)), { recursive: true });
    return join(this.path, path);
  }
}
