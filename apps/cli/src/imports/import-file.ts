import { Scope } from '@outlay/di-scopes';
import { agrees, disagreementOf, OutlayError } from '@outlay/domain';
import type {
  Agreement,
  Destination,
  ImportOptions,
  ImportOutcome,
  ImportPreview,
  Imports,
  SourceAccount,
} from '@outlay/domain';
import { basename } from 'node:path';
import { answersFrom } from '../statements/answer-flags';
import {
  describeUnreadable,
  printable,
  promptFor,
  readStatementFile,
  stopToAsk,
} from '../statements/terminal';
import type { ImportFlags } from './import.command';
import { importModules } from './modules';

export async function importFile(path: string, flags: ImportFlags): Promise<void> {
  const { url, token } = server();
  const imports = Scope.open(importModules(url, token)).get('imports');
  const given = {
    acNumber: flags.account,
    destinations: flags.map?.map(destinationFrom),
    answers: answersFrom(flags),
  };
  const uploadId = await imports
    .upload({ name: basename(path), content: await readStatementFile(path) })
    .catch((error: unknown) => {
      const isDown = error instanceof OutlayError && error.code === 'UNAVAILABLE';
      throw isDown
        ? new Error(`Outlay cannot be reached at ${url}. Start it, or set OUTLAY_URL.`)
        : error;
    });
  const options = await completed(imports, uploadId, given, flags);
  // A file seldom raises a question, so a preview is fetched only when one does.
  const outcome = await imports.confirm(uploadId, options).catch(async (error: unknown) => {
    const isOpen =
      error instanceof OutlayError && (error.field === 'answers' || error.field === 'destinations');
    if (isOpen) stopToAsk(promptsOf(await imports.preview(uploadId, options)));
    throw error;
  });
  const report = reportOf(outcome);
  console.log(flags.json ? JSON.stringify(report, null, 2) : printable(asText(report)));
}

function server(): { url: string; token: string } {
  const { OUTLAY_URL: url = 'http://127.0.0.1:3000', OUTLAY_TOKEN: token = '' } = process.env;
  if (!/^https?:\/\//.test(url) || !URL.canParse(url))
    throw new Error('Set OUTLAY_URL to an address such as http://127.0.0.1:3000.');
  if (token.trim() === '')
    throw new Error('Set OUTLAY_TOKEN to an API token. Make one on the Security screen.');
  return { url: url.replace(/(\/graphql)?\/*$/, ''), token: token.trim() };
}

function destinationFrom(text: string): Destination {
  const [, name, acNumber] = /^(.*)=([^=]+)$/s.exec(text) ?? [];
  if (name === undefined) throw new Error(`Write --map as NAME=NUMBER, not ${text}.`);
  return { name, acNumber };
}

async function completed(
  imports: Imports,
  uploadId: string,
  given: ImportOptions,
  flags: ImportFlags,
): Promise<ImportOptions> {
  const open = flags.createAccounts
    ? (await imports.preview(uploadId, given)).accounts.filter(isOpen)
    : [];
  const options = {
    ...given,
    destinations: [...(given.destinations ?? []), ...open.map(({ name }) => ({ name }))],
  };
  if (!flags.acceptMatches) return options;
  const { matches } = await imports.preview(uploadId, options);
  return { ...options, matches: matches.flatMap(({ id, isLikely }) => (isLikely ? id : [])) };
}

function isOpen({ acNumber, isNew }: SourceAccount): boolean {
  return acNumber === null && !isNew;
}

function promptsOf({ questions, accounts }: ImportPreview): string[] {
  const flagFor = (name: string) =>
    accounts.length === 1 ? '--account NUMBER' : `--map ${JSON.stringify(`${name}=NUMBER`)}`;
  return [
    ...questions.map(promptFor),
    ...accounts
      .filter(isOpen)
      .map(({ name }) =>
        [
          `Which account does ${name ? `“${name}”` : 'the file'} go to?`,
          `  ${flagFor(name)}  One that you have`,
          '  --create-accounts  A new one',
        ].join('\n'),
      ),
  ];
}

function reportOf({
  added,
  duplicates,
  matched,
  unreadable,
  warnings,
  declinedMatches,
  vanished,
  agreements,
}: ImportOutcome) {
  const declined = `${declinedMatches} of the rows added may match a typed entry or a transfer. Settle them on the account’s page. --accept-matches accepts those that the wording supports.`;
  const gone = `Pending entries that the bank no longer lists: ${vanished}. Settle them on the account’s page.`;
  return {
    added,
    duplicates,
    matched,
    unreadable: unreadable.count,
    agreements: agreements.map((agreement) => ({
      account: agreement.acNumber,
      date: agreement.date,
      agrees: agrees(agreement),
      bank: agreement.bank.toDecimal(),
      ledger: agreement.ledger.toDecimal(),
      difference: agreement.difference.toDecimal(),
    })),
    warnings: [
      ...warnings,
      ...unreadable.list.map(describeUnreadable),
      ...(declinedMatches > 0 ? [declined] : []),
      ...(vanished > 0 ? [gone] : []),
      ...agreements.filter((each) => !agrees(each)).map(describeDifference),
    ],
  };
}

function describeDifference(agreement: Agreement): string {
  const { acNumber, date } = agreement;
  const amount = disagreementOf(agreement);
  return `Account ${acNumber} differs from the bank by ${amount.toString()} on ${date}. Its page shows the likely causes.`;
}

function asText({
  agreements,
  added,
  duplicates,
  matched,
  unreadable,
  warnings,
}: ReturnType<typeof reportOf>): string {
  const counts = `Added: ${added}. Duplicates: ${duplicates}. Matched: ${matched}. Unreadable: ${unreadable}.`;
  const agreed = agreements.flatMap(({ account, date, ...each }) =>
    each.agrees ? `Account ${account} agrees with the bank up to ${date}.` : [],
  );
  return [counts, ...agreed, ...warnings.map((warning) => `Warning: ${warning}`)].join('\n');
}
