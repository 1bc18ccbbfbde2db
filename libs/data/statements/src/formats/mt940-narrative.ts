import { remarksFrom, type Wording } from '../findings';

/** The name and purpose in a `:86:` field, which is numbered subfields, slashed codes or free text. */
export function narrativeOf(lines: readonly string[], isOut: boolean): Wording {
  const joined = lines.join('').slice(0, 5000);
  const mark = /^\w{0,4}([?~<>^])\d\d/.exec(joined)?.[1];
  if (mark !== undefined) {
    const subfields = joined.split(mark).slice(1);
    const numbered = (codes: RegExp) =>
      subfields
        .filter((each) => codes.test(each))
        .map((each) => each.slice(2))
        .join('');
    const purpose = numbered(/^(2\d|6[0-3])/).replace(/^.*SVWZ\+/, '');
    return wordingOf(numbered(/^3[23]/), purpose, numbered(/^00/));
  }
  const coded = (code: string) =>
    new RegExp(`/${code}/(?:USTD//|STRD/CUR/)?(.*?)(?:/[A-Z]{3,4}/|/?$)`).exec(joined)?.[1];
  // The other party is its account, its bank, its name and its town.
  const party =
    /\/CNTP\/[^/]*\/[^/]*\/([^/]*)/.exec(joined)?.[1] ??
    coded(`${isOut ? 'BENM' : 'ORDP'}//NAME`) ??
    coded('NAME');
  return wordingOf(party, coded('REMI')?.replace(/\/+$/, ''), lines.slice(0, 50).join(' '));
}

function wordingOf(name: string | undefined, purpose: string | undefined, other: string): Wording {
  return {
    remarks: remarksFrom([name, purpose]) || remarksFrom([other]),
    payee: remarksFrom([name]) || undefined,
  };
}
