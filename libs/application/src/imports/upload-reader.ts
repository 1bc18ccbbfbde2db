import { layoutOf, mergedAnswers, OutlayError, recalled } from '@outlay/domain';
import type {
  Answers,
  ForHousehold,
  Household,
  ImportOptions,
  ImportRepository,
  RememberedImport,
  Statement,
  Statements,
  UploadRepository,
} from '@outlay/domain';

export interface Reading {
  readonly name: string;
  readonly statement: Statement;
  readonly layout: string;
  readonly remembered: readonly RememberedImport[];
  /** All that there is to remember: what was remembered before, and what was answered now. */
  readonly answers: Answers;
}

/** Reads an uploaded file with the answers given now, and those remembered for its account. */
export class UploadReader {
  static readonly inject = ['statements', 'uploadRepositoryFor', 'importRepositoryFor'] as const;

  constructor(
    private readonly household: Household,
    private readonly statements: Statements,
    private readonly uploadsOf: ForHousehold<UploadRepository>,
    private readonly importsOf: ForHousehold<ImportRepository>,
  ) {}

  async read(
    uploadId: string,
    { answers = {}, acNumber, destinations = [] }: ImportOptions,
  ): Promise<Reading> {
    const file = await this.uploadsOf(this.household).read(uploadId);
    if (!file) {
      throw new OutlayError(
        'NOT_FOUND',
        'That file is imported already, or has expired. Send it again.',
        'uploadId',
      );
    }
    const first = await this.statements.read(file.content, answers);
    const layout = layoutOf(first);
    const remembered = await this.importsOf(this.household).remembered(layout);
    const chosen = [acNumber, ...destinations.map((destination) => destination.acNumber)];
    const lastTime =
      remembered.find((each) => chosen.includes(each.acNumber)) ??
      remembered.find(({ source }) => source === first.transactions[0]?.account);
    const earlier = recalled(lastTime?.answers ?? {}, first);
    const statement =
      Object.keys(earlier).length === 0
        ? first
        : await this.statements.read(file.content, mergedAnswers(earlier, answers));
    return {
      name: file.name,
      statement,
      layout,
      remembered,
      answers: mergedAnswers(lastTime?.answers ?? {}, answers),
    };
  }
}

declare module '@outlay/di' {
  interface Ports {
    uploadReaderFor: ForHousehold<UploadReader>;
  }
}
