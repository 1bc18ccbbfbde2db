import type { Lazy } from '@outlay/di';
import { badInput } from '@outlay/domain';
import { isUtf8 } from 'node:buffer';
import type { decodeLegacy } from './code-pages';
import { FORMAT_NAMES } from './other-kinds';

interface Decoded {
  readonly text: string;
  readonly doubts: readonly string[];
}

const MARKS = {
  'utf-32le': [0xff, 0xfe, 0, 0],
  'utf-32be': [0, 0, 0xfe, 0xff],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
};

/** The one place where bytes become text. */
export async function decode(
  bytes: Uint8Array,
  answered: string | undefined,
  legacyDecoder: Lazy<typeof decodeLegacy>,
): Promise<Decoded> {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const known = answered ?? wideEncoding(buffer);
  const { text, doubts } =
    known === undefined && isUtf8(buffer)
      ? { text: buffer.toString('utf8'), doubts: [] }
      : (await legacyDecoder())(buffer, known);
  const cleaned = text
    .replace(/\r\r?\n?/g, '\n')
    // eslint-disable-next-line no-control-regex
    .replace(/[\0-\x08\x0b\x0c\x0e-\x1f\ufeff]|\p{Surrogate}/gu, '');
  if (text.length - cleaned.length > 100 && /[\0]/.test(text.slice(0, 200)) && !known) {
    throw badInput('file', `This is not a text file. Use ${FORMAT_NAMES}.`);
  }
  if (!/\S/.test(cleaned)) throw badInput('file', 'The file is empty. Download it again.');
  return { text: cleaned, doubts };
}

/** With no byte-order mark, UTF-16 still shows by the zero beside every digit and separator. */
function wideEncoding(bytes: Buffer): string | undefined {
  const marked = Object.entries(MARKS).find(([, mark]) => mark.every((b, at) => bytes[at] === b));
  if (marked) return marked[0];
  const start = bytes.subarray(0, 2000);
  const zeros = (parity: number) => start.filter((b, at) => b === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (odd > start.length / 8 && even < odd / 4) return 'utf-16le';
  return even > start.length / 8 && odd < even / 4 ? 'utf-16be' : undefined;
}

declare module '@outlay/di' {
  interface Ports {
    legacyDecoder: Lazy<typeof decodeLegacy>;
  }
}
