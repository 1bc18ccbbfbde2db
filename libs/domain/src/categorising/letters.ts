import { folded, memoised } from '../values';

/** `lettersOf`, for many wordings. */
export function letterReader(): (remarks: string) => string {
  const read = memoised(lettersOf);
  return (remarks) => read(remarks.replace(/\d+/g, '0'));
}

/** A wording without its numbers and references. */
function lettersOf(remarks: string): string {
  return folded(remarks)
    .split(/[^\p{L}\p{M}\d]+/u)
    .filter((word) => word !== '' && !/\d/.test(word))
    .join(' ');
}
