import { badInput } from '@outlay/domain';
import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { conceptsIn } from '../vocabulary/headings';

const WESTERN = [
  'äöüßé',
  'àâçéèêëîïôùûüœ',
  'áéíóúñüªº¿¡',
  'áàâãçéêíóôõúªº',
  'àèéìòù',
  'åäöéü',
  'æøåéü',
  'äöõüšž',
];
const CENTRAL = [
  'ąćęłńóśźż',
  'áčďéěíňóřšťúůýž',
  'áäčďéíĺľňóôŕšťúýž',
  'áéíóöőúüű',
  'ăâîşţ',
  'čćđšž',
];

/** What real text in each code page looks like. The more usual come first, and win a tie. */
const CODE_PAGES: Readonly<Record<string, readonly RegExp[]>> = {
  'windows-1252': WESTERN.map(accented),
  'windows-1250': CENTRAL.map(accented),
  'windows-1254': [accented('çğıİöşü')],
  'iso-8859-1': [accented('áðéíóúýþæö')],
  'windows-1257': ['ąčęėįšųūž', 'āčēģīķļņšūž'].map(accented),
  'iso-8859-2': CENTRAL.map(accented),
  'iso-8859-15': WESTERN.map(accented),
  macintosh: WESTERN.map(accented),
  cp850: WESTERN.map(accented),
  cp852: CENTRAL.map(accented),
  'windows-1251': [cased('а-яёіїєґў', 'А-ЯЁІЇЄҐЎ')],
  'koi8-r': [cased('а-яё', 'А-ЯЁ')],
  cp866: [cased('а-яё', 'А-ЯЁ')],
  'windows-1253': [cased('ά-ώ', 'Ά-Ϋ')],
  'windows-1255': [/(?<!\p{L})[א-ת]{2,}(?!\p{L})/gu],
  'windows-1256': [/(?<!\p{L})[ء-ي]{2,}(?!\p{L})/gu],
  'windows-874': [/[ก-ฮเ-ไ][ก-๎]+/gu],
  shift_jis: [/[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]|[\uff66-\uff9f]{3,}/gu],
  gb18030: [/[\u3000-\u303f\u4e00-\u9fff\uff01-\uff5e]{2,}/gu],
  big5: [/[\u3000-\u303f\u4e00-\u9fff\uff01-\uff5e]{2,}/gu],
  'euc-kr': [/[\uac00-\ud7a3]+/gu],
  'euc-jp': [/[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]{2,}/gu],
};

const SAMPLE_LINES = 100;

export function decodeLegacy(bytes: Buffer, known?: string): { text: string; doubts: string[] } {
  const encoding = known ?? declaredIn(bytes);
  if (encoding !== undefined) return { text: decodeAs(bytes, encoding), doubts: [] };
  const sample = sampleOf(bytes);
  if (isDamagedUtf8(sample)) {
    return {
      text: bytes.toString('utf8'),
      doubts: ['Some characters are damaged, and show as �.'],
    };
  }
  const likelihoodOf = likelihoods(sample);
  const [best] = Object.entries(CODE_PAGES)
    .map(([name, patterns], index) => {
      const text = decodeAs(sample, name);
      const [words, fits] = [knownWords(text), fit(text, patterns)];
      // Letter frequencies tell scripts apart well, but not one Latin code page from another.
      const isLatin = index < Object.keys(CODE_PAGES).indexOf('windows-1251');
      const likelihood = isLatin ? 0.02 - index / 1000 : likelihoodOf(name) / 1000;
      return { name, words, score: words + fits * 2 + likelihood };
    })
    .sort((a, b) => b.score - a.score);
  const name = best?.name ?? 'windows-1252';
  const doubt = `The file does not name its encoding, and was read as ${name}. If letters look wrong, give the encoding.`;
  return { text: decodeAs(bytes, name), doubts: best?.words ? [] : [doubt] };
}

/** From 0 to 100, by letter frequencies. */
function likelihoods(sample: Buffer): (encoding: string) => number {
  const twins: Readonly<Record<string, string>> = {
    'iso-8859-7': 'windows-1253',
    'iso-8859-8': 'windows-1255',
  };
  const found = new Map(
    analyse(sample)
      .reverse()
      .map(({ name, confidence }) => [twins[name.toLowerCase()] ?? name.toLowerCase(), confidence]),
  );
  // Hangul has a narrow range of bytes, which other text soon leaves.
  const text = sample.toString('latin1');
  const hangul = count(text, /[\xb0-\xc8][\xa1-\xfe]/g);
  if (hangul >= 3 && hangul * 2 === count(text, /[\x80-\xff]/g)) found.set('euc-kr', 100);
  // Any short text that is valid in a two-byte encoding gets 10.
  return (encoding) =>
    Math.max(0, (found.get(encoding) ?? 0) - (/^windows|^koi/.test(encoding) ? 0 : 10));
}

function decodeAs(bytes: Buffer, encoding: string): string {
  const refusal = badInput(
    'encoding',
    'Name an encoding such as utf-8, windows-1252 or shift_jis.',
  );
  if (!iconv.encodingExists(encoding)) throw refusal;
  return iconv.decode(bytes, encoding);
}

function declaredIn(bytes: Buffer): string | undefined {
  const start = bytes.toString('latin1', 0, 1000);
  const name =
    /(?:<\?xml[^>]*encoding=|charset=|^CHARSET:) ?["']?([\w-]+)/im.exec(start)?.[1] ?? '';
  if (/8859-1$/.test(name)) return 'windows-1252';
  return !/utf|ascii/i.test(name) && iconv.encodingExists(name) ? name : undefined;
}

/** Lines of plain ASCII say nothing about a code page. */
function sampleOf(bytes: Buffer): Buffer {
  const lines: string[] = [];
  for (const [line] of bytes.toString('latin1').matchAll(/[^\r\n]{1,500}/g)) {
    if (/[\x80-\xff]/.test(line) && lines.push(line) === SAMPLE_LINES) break;
  }
  return Buffer.from(lines.join('\n'), 'latin1');
}

function isDamagedUtf8(sample: Buffer): boolean {
  const text = sample.toString('utf8');
  return count(text, /\ufffd/g) * 4 < count(text, /[^\p{ASCII}]/gu);
}

function knownWords(text: string): number {
  const words = new Set(text.match(/[\p{L}\p{M}]+/gu)?.slice(0, 200));
  // A known word counts only if it is its letters beyond ASCII that make it known.
  return [...words].filter(
    (word) => conceptsIn(word).size > conceptsIn(word.replace(/[^\p{ASCII}]/gu, 'q')).size,
  ).length;
}

/** The share of characters beyond ASCII that the best of the patterns accounts for. */
function fit(text: string, patterns: readonly RegExp[]): number {
  const beyondAscii = /[^\p{ASCII}]/gu;
  const letters = text.replace(/(?<!\p{L})[€£¥°§«»–—“”„№]|[’…\xa0]|[€®™»”](?!\p{L})/gu, ' ');
  const left = patterns.map((pattern) => count(letters.replace(pattern, ''), beyondAscii));
  return 1 - Math.min(...left) / Math.max(1, count(text, beyondAscii));
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** A few accented letters in a row, in a word that has plain ones too, and in keeping with its case. */
function accented(lower: string): RegExp {
  const upper = lower.toUpperCase().replace(/[A-Z]/g, '');
  const run = `(?:(?<![a-z])[${upper}]{1,3}[${lower}]{0,2}|[${lower}]{1,4})`;
  return new RegExp(`(?<=[A-Za-z])${run}|(?<!\\p{L})${run}(?=[A-Za-z])|(?<= )[àèé](?= )`, 'gu');
}

function cased(lower: string, upper: string): RegExp {
  return new RegExp(`(?<!\\p{L})(?:[${upper}]?[${lower}]+|[${upper}]+)(?!\\p{L})`, 'gu');
}
