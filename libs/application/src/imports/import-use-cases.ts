import {
  badInput,
  checkedText,
  checkStatementSize,
  created,
  deleted,
  found,
  requireRole,
} from '@outlay/domain';
import type {
  Clock,
  Description,
  ForHousehold,
  Ids,
  Import,
  ImportOptions,
  ImportOutcome,
  ImportPreview,
  ImportRepository,
  Imports,
  Member,
  NamedFile,
  UnitOfWork,
  UploadRepository,
} from '@outlay/domain';
import type { JournalFor } from '../activity/journal';
import { excerptOf, previewOf, type ImportPlan } from './import-plan';
import type { ImportPlanner } from './import-planner';
import { matchesChanged, type ImportWriter } from './import-writer';
import type { Reading, UploadReader } from './upload-reader';

const UPLOAD_LIFE = 86_400_000;

export class ImportUseCases implements Imports {
  static readonly inject = [
    'uploadReaderFor',
    'importPlannerFor',
    'importWriterFor',
    'uploadRepositoryFor',
    'importRepositoryFor',
    'journalFor',
    'unitOfWork',
    'clock',
    'ids',
  ] as const;
  private readonly reader: UploadReader;
  private readonly planner: ImportPlanner;
  private readonly writer: ImportWriter;
  private readonly uploads: UploadRepository;
  private readonly imports: ImportRepository;

  constructor(
    private readonly member: Member,
    readerFor: ForHousehold<UploadReader>,
    plannerFor: ForHousehold<ImportPlanner>,
    writerFor: ForHousehold<ImportWriter>,
    uploadsOf: ForHousehold<UploadRepository>,
    importsOf: ForHousehold<ImportRepository>,
    private readonly journalFor: JournalFor,
    private readonly unitOfWork: UnitOfWork,
    private readonly clock: Clock,
    private readonly ids: Ids,
  ) {
    this.reader = readerFor(member.household);
    this.planner = plannerFor(member.household);
    this.writer = writerFor(member.household);
    this.uploads = uploadsOf(member.household);
    this.imports = importsOf(member.household);
  }

  async upload({ name, content }: NamedFile): Promise<string> {
    requireRole(this.member, 'EDITOR');
    checkStatementSize(content.length);
    const id = this.ids.next();
    const file = { name: checkedText(name, 'name', 255) || 'statement', content };
    await this.uploads.add(id, file, new Date(this.clock.now().getTime() + UPLOAD_LIFE));
    return id;
  }

  async preview(uploadId: string, options: ImportOptions = {}): Promise<ImportPreview> {
    requireRole(this.member, 'EDITOR');
    const reading = await this.reader.read(uploadId, options);
    return previewOf(await this.planner.plan(reading, options), reading.statement);
  }

  async confirm(uploadId: string, options: ImportOptions = {}): Promise<ImportOutcome> {
    requireRole(this.member, 'EDITOR');
    const reading = await this.reader.read(uploadId, options);
    // Imports take turns, so each sees all that the one before it added. No other write waits for this.
    const turn = { name: `imports ${this.member.household.id}`, alone: true };
    return this.journalFor(this.member).write((record) =>
      this.unitOfWork.run(async () => {
        const plan = await this.planner.plan(reading, options);
        requireSettled(reading, plan);
        const chosen = new Set(options.matches);
        const accepted = plan.matches.filter(({ id }) => chosen.has(id));
        if (accepted.length < chosen.size) throw matchesChanged();
        const matched = accepted.filter(({ kind }) => kind === 'SAME_ENTRY').length;
        const done = {
          id: this.ids.next(),
          name: reading.name,
          format: reading.statement.format,
          createdAt: this.clock.now(),
          added: plan.fresh.length - matched,
          duplicates: plan.duplicates.length,
          matched,
        };
        if (plan.fresh.length > 0 || plan.places.some(({ status }) => status === 'new')) {
          await this.writer.write(done, plan, accepted);
          record(created(describeImport(done)));
        }
        for (const { name: source, account } of plan.places) {
          await this.imports.remember({
            acNumber: account.acNumber,
            layout: reading.layout,
            source,
            answers: reading.answers,
          });
        }
        await this.uploads.remove(uploadId);
        const declinedMatches = plan.matches.length - accepted.length;
        return {
          ...done,
          declinedMatches,
          warnings: plan.warnings,
          unreadable: excerptOf(plan.unreadable),
        };
      }, turn),
    );
  }

  list(): Promise<Import[]> {
    return this.imports.list();
  }

  undo(id: string): Promise<void> {
    return this.journalFor(this.member).writeExclusively(async (record) => {
      const stored = found(
        (await this.imports.list()).find((each) => each.id === id),
        'import',
        'id',
      );
      await this.imports.remove(stored);
      record(deleted(describeImport(stored)));
    });
  }
}

function requireSettled({ statement }: Reading, plan: ImportPlan): void {
  const [question] = statement.questions;
  if (question) throw badInput('answers', question.text);
  const open = plan.places.find(({ status }) => status === 'open');
  if (open)
    throw badInput(
      'destinations',
      `Say which account ${open.name ? `“${open.name}”` : 'the file'} goes to.`,
    );
  const [unread] = plan.unreadable;
  if (unread && plan.fresh.length + plan.duplicates.length === 0) {
    throw badInput('file', `No row could be read. Line ${unread.line}: ${unread.reason}`);
  }
}

function describeImport({ name, added }: Import): Description {
  return { subject: 'import', title: name, fields: { entries: String(added) } };
}
