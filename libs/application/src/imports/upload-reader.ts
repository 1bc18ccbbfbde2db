import { layoutOf, mergedAnswers, OutlayError, recalled, usualImport } from '@outlay/domain';
import type {
  Answers,
  ForHousehold,
  Household,
  ImportFile,
  ImportOptions,
  ImportRepository,
  NamedFile,
  RememberedImport,
  Statement,
  Statements,
  UploadRepository,
} from '@outlay/domain';

/** A file as it reads with the answers given now. */
export interface Upload extends NamedFile, Required<ImportFile> {
  readonly statement: Statement;
}

/** The same, with the answers remembered for its account too. */
export interface Reading extends Upload {
  readonly layout: string;
  readonly remembered: readonly RememberedImport[];
  /** All that there is to remember: what was remembered before, and what was answered now. */
  readonly answers: Answers;
}

export class UploadReader {
  static readonly inject = ['statements', 'uploadRepositoryFor', 'importRepositoryFor'] as const;

  constructor(
    private readonly household: Household,
    private readonly statements: Statements,
    private readonly uploadsOf: ForHousehold<UploadRepository>,
    private readonly importsOf: ForHousehold<ImportRepository>,
  ) {}

  async fetch(uploadId: string): Promise<NamedFile> {
    const file = await this.uploadsOf(this.household).read(uploadId);
    if (file) return file;
    throw new OutlayError(
      'NOT_FOUND',
      'That file is imported already, or has expired. Send it again.',
      'uploadId',
    );
  }

  async read(file: NamedFile, { uploadId, options = {} }: ImportFile): Promise<Upload> {
    const statement = await this.statements.read(file.content, options.answers);
    return { ...file, uploadId, options, statement };
  }

  async recall(upload: Upload): Promise<Reading> {
    const { answers = {} } = upload.options;
    const layout = layoutOf(upload.statement);
    const remembered = await this.importsOf(this.household).remembered(layout);
    const lastTime = lastImport(upload.statement, upload.options, remembered)?.answers ?? {};
    const earlier = recalled(lastTime, upload.statement);
    const statement =
      Object.keys(earlier).length === 0
        ? upload.statement
        : await this.statements.read(upload.content, mergedAnswers(earlier, answers));
    return { ...upload, statement, layout, remembered, answers: mergedAnswers(lastTime, answers) };
  }
}

function lastImport(
  { transactions }: Statement,
  { acNumber, destinations = [] }: ImportOptions,
  remembered: readonly RememberedImport[],
): RememberedImport | undefined {
  const chosen = [acNumber, ...destinations.map((destination) => destination.acNumber)];
  const named = transactions[0]?.account;
  const isPlaced = acNumber !== undefined || destinations.length > 0;
  return (
    remembered.find((each) => chosen.includes(each.acNumber)) ??
    remembered.find(({ source }) => source === named) ??
    (isPlaced || named ? undefined : usualImport(remembered))
  );
}

declare module '@outlay/di' {
  interface Ports {
    uploadReaderFor: ForHousehold<UploadReader>;
  }
}
