import type {
  Answers,
  Excerpt,
  Import,
  ImportOptions,
  ImportOutcome,
  ImportPreview,
  Imports,
  NamedFile,
  PreviewRow,
} from '@outlay/domain';
import { toExpense } from '../expenses/to-expense';
import {
  ConfirmImportDocument,
  ImportPreviewDocument,
  ImportsDocument,
  UndoImportDocument,
  type AnswersFragment,
  type PreviewRowsFragment,
} from '../generated/operations';
import { toAgreement } from '../reconciliation/to-agreement';
import type { Api } from '../transport/api';
import type { FileApi } from '../transport/file-api';
import { toInstant } from '../transport/scalars';

export class GraphqlImports implements Imports {
  static readonly inject = ['api', 'fileApi'] as const;

  constructor(
    private readonly api: Api,
    private readonly files: FileApi,
  ) {}

  upload(file: NamedFile): Promise<string> {
    return this.files.upload('/uploads', file);
  }

  async preview(uploadId: string, options?: ImportOptions): Promise<ImportPreview> {
    const wire = (await this.api.query(ImportPreviewDocument, { uploadId, options })).importPreview;
    return {
      ...wire,
      questions: wire.questions.map(({ text, choices }) => ({
        text,
        choices: choices.map(({ label, answers }) => ({ label, answers: toAnswers(answers) })),
      })),
      table: wire.table && { ...wire.table, mapping: toAnswers(wire.table.mapping) },
      fresh: toRows(wire.fresh),
      duplicates: toRows(wire.duplicates),
      updated: toRows(wire.updated),
      agreements: wire.agreements.map(toAgreement),
      matches: wire.matches.map((match) => ({
        ...match,
        expense: toExpense(match.expense),
        other: toExpense(match.other),
      })),
    };
  }

  async confirm(uploadId: string, options?: ImportOptions): Promise<ImportOutcome> {
    const wire = (await this.api.mutate(ConfirmImportDocument, { uploadId, options }))
      .confirmImport;
    return {
      ...wire,
      createdAt: toInstant(wire.createdAt),
      agreements: wire.agreements.map(toAgreement),
    };
  }

  async list(): Promise<Import[]> {
    return (await this.api.query(ImportsDocument, {})).imports.map((wire) => ({
      ...wire,
      createdAt: toInstant(wire.createdAt),
    }));
  }

  async undo(id: string): Promise<void> {
    await this.api.mutate(UndoImportDocument, { id });
  }
}

function toAnswers(wire: AnswersFragment): Answers {
  return Object.fromEntries(Object.entries(wire).filter(([, answer]) => answer !== null));
}

function toRows({ count, list }: PreviewRowsFragment): Excerpt<PreviewRow> {
  return { count, list: list.map(({ line, expense }) => ({ line, expense: toExpense(expense) })) };
}
