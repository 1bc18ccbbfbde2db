import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readJson } from './files.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** No tool reports on its use, or asks the network whether it is out of date. */
const QUIET = {
  NEXT_TELEMETRY_DISABLED: '1',
  CHECKPOINT_DISABLE: '1',
  PRISMA_HIDE_UPDATE_MESSAGE: '1',
  NX_NO_CLOUD: 'true',
};

/** The script behind a package's command. */
export function bin(name, command = name) {
  const { bin } = readJson(join(ROOT, 'node_modules', name, 'package.json'));
  return join(ROOT, 'node_modules', name, bin[command] ?? bin);
}

export function typescript(file) {
  return ['--import', 'tsx', file];
}

/** Runs Node, with no shell, and returns the exit code. A signal to us stops it, and then us. */
export async function node(args, { env, isQuiet = false } = {}) {
  const child = spawn(process.execPath, args, {
    cwd: ROOT,
    env: { ...process.env, ...QUIET, ...env },
    stdio: isQuiet ? ['ignore', 'pipe', 'pipe'] : 'inherit',
  });
  const output = [];
  [child.stdout, child.stderr].forEach((stream) => stream?.on('data', (data) => output.push(data)));

  let isInterrupted = false;
  const passOn = (signal) => {
    if (isInterrupted) return;
    isInterrupted = true;
    // Ctrl-C has reached the child already, and some tools take a second one to mean "abort".
    setTimeout(() => child.kill(signal), signal === 'SIGINT' ? 5000 : 0);
  };
  process.on('SIGINT', passOn).on('SIGTERM', passOn);
  const [code] = await once(child, 'close');
  process.off('SIGINT', passOn).off('SIGTERM', passOn);

  if (isInterrupted) process.exit(130);
  if (code !== 0) process.stderr.write(Buffer.concat(output));
  return code ?? 1;
}

/** Runs Node, and shows what it printed only if it fails. */
export async function quietly(args, env) {
  if ((await node(args, { env, isQuiet: true })) !== 0) throw new Error('See the messages above.');
}
