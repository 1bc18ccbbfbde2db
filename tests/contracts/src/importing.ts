import type { ImportOptions, ImportOutcome, Imports, NamedFile } from '@outlay/domain';

/** Uploads a file and confirms it, into the first account unless told otherwise. */
export async function importInto(
  imports: Imports,
  file: NamedFile,
  options: ImportOptions = {},
): Promise<ImportOutcome> {
  return imports.confirm(await imports.upload(file), { acNumber: '1', ...options });
}

/** The same, accepting every match and making an account for each that has no place. */
export async function importAll(
  imports: Imports,
  file: NamedFile,
  acNumber?: string,
): Promise<ImportOutcome> {
  const id = await imports.upload(file);
  const { accounts } = await imports.preview(id, { acNumber });
  const destinations = accounts.map((each) => ({
    name: each.name,
    acNumber: each.acNumber ?? undefined,
  }));
  const { matches } = await imports.preview(id, { destinations });
  return imports.confirm(id, { destinations, matches: matches.map((match) => match.id) });
}

/** The same, accepting the matches that the screen would tick. */
export async function importTicked(
  imports: Imports,
  file: NamedFile,
  acNumber = '1',
): Promise<ImportOutcome> {
  const id = await imports.upload(file);
  const options = { acNumber, answers: { moneyOut: 'NEGATIVE' } } as const;
  const { matches } = await imports.preview(id, options);
  return imports.confirm(id, {
    ...options,
    matches: matches.flatMap((match) => (match.isLikely ? match.id : [])),
  });
}
