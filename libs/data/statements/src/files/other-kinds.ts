import { badInput } from '@outlay/domain';

export const FORMAT_NAMES = 'CSV, Excel, ODS, PDF, OFX, QIF, CAMT.053 or MT940';

const OTHER_KINDS: readonly (readonly [signature: RegExp, refusal: string])[] = [
  [
    /^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/,
    'This is a picture, which Outlay cannot read. Download the statement as CSV or OFX.',
  ],
  [
    /^(\xef\xbb\xbf)?\s*(\[\s*)?\{\s*"/,
    'This is JSON, not a statement. A household’s JSON is loaded on the Export screen.',
  ],
];

/** Files that people try, and that deserve a better answer than "no table found". */
export function refuseOtherKinds(bytes: Uint8Array): void {
  const start = String.fromCharCode(...bytes.subarray(0, 32));
  const match = OTHER_KINDS.find(([signature]) => signature.test(start));
  if (match) throw badInput('file', match[1]);
}
