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
  Agreement,
  CheckpointRepository,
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
  RecurringWorker,
  UnitOfWork,
  UploadRepository,
} from '@outlay/domain';
import type { Journal, JournalFor } from '../activity/journal';
import type { CheckpointKeeper } from '../reconciliation/checkpoint-keeper';
import {
  excerptOf,
  outcomeOf,
  previewOf,
  prospectsOf,
  type ImportPlan,
  type PlannedMatch,
} from './import-plan';
import type { ImportPlanner } from './import-planner';
import type { ImportUndoer } from './import-undoer';
import { matchesChanged, type ImportWriter } from './import-writer';
import type { Reading, UploadReader } from './upload-reader';

const UPLOAD_LIFE = 86_400_000;

export class ImportUseCases implements Imports {
  static readonly inject = [
    'uploadReaderFor',
    'importPlannerFor',
    'importWriterFor',
    'importUndoerFor',
    'checkpointKeeperFor',
    'recurringWorkerFor',
    'uploadRepositoryFor',
    'importRepositoryFor',
    'checkpointRepositoryFor',
    'journalFor',
    'unitOfWork',
    'clock',
    'ids',
  ] as const;
  private readonly reader: UploadReader;
  private readonly planner: ImportPlanner;
  private readonly writer: ImportWriter;
  private readonly undoer: ImportUndoer;
  private readonly keeper: CheckpointKeeper;
  private readonly schedules: RecurringWorker;
  private readonly uploads: UploadRepository;
  private readonly imports: ImportRepository;
  private readonly checkpoints: CheckpointRepository;
  private readonly journal: Journal;

  constructor(
    private readonly member: Member,
    readerFor: ForHousehold<UploadReader>,
    plannerFor: ForHousehold<ImportPlanner>,
    writerFor: ForHousehold<ImportWriter>,
    undoerFor: ForHousehold<ImportUndoer>,
    keeperFor: ForHousehold<CheckpointKeeper>,
    schedulesFor: ForHousehold<RecurringWorker>,
    uploadsOf: ForHousehold<UploadRepository>,
    importsOf: ForHousehold<ImportRepository>,
    checkpointsOf: ForHousehold<CheckpointRepository>,
    journalFor: JournalFor,
    private readonly unitOfWork: UnitOfWork,
    private readonly clock: Clock,
    private readonly ids: Ids,
  ) {
    this.reader = readerFor(member.household);
    this.planner = plannerFor(member.household);
    this.writer = writerFor(member.household);
    this.undoer = undoerFor(member.household);
    this.keeper = keeperFor(member.household);
    this.schedules = schedulesFor(member.household);
    this.uploads = uploadsOf(member.household);
    this.imports = importsOf(member.household);
    this.checkpoints = checkpointsOf(member.household);
    this.journal = journalFor(member);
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
    const plan = await this.planner.plan(reading, options);
    const chosen = options.matches && new Set(options.matches);
    const accepted = plan.matches.filter(({ id, isLikely }) => chosen?.has(id) ?? isLikely);
    const agreements: Agreement[] = [];
    for (const prospect of prospectsOf(plan, accepted)) {
      const agreement = await this.keeper.foresee(prospect);
      if (agreement) agreements.push(agreement);
    }
    return previewOf(plan, reading.statement, agreements);
  }

  async confirm(uploadId: string, options: ImportOptions = {}): Promise<ImportOutcome> {
    requireRole(this.member, 'EDITOR');
    const reading = await this.reader.read(uploadId, options);
    // Imports take turns, so each sees all that the one before it added. No other write waits for this.
    const turn = { name: `imports ${this.member.household.id}`, alone: true };
    const { plan, done, accepted } = await this.journal.write((record) =>
      this.unitOfWork.run(async () => {
        const plan = await this.planner.plan(reading, options);
        requireSettled(reading, plan);
        const chosen = new Set(options.matches);
        const accepted = plan.matches.filter(({ id }) => chosen.has(id));
        if (accepted.length < chosen.size) throw matchesChanged();
        const done = this.recordOf(reading, plan, accepted);
        if (bringsNews(plan)) {
          await this.writer.write(done, plan, accepted);
          record(created(describeImport(done)));
        }
        for (const { name: source, account } of plan.places) {
          const { layout, answers } = reading;
          await this.imports.remember({ acNumber: account.acNumber, layout, source, answers });
        }
        await this.uploads.remove(uploadId);
        return { plan, done, accepted };
      }, turn),
    );
    // A schedule may have been waiting for one of these rows.
    await this.schedules.postDue();
    const agreements = await this.checkpoints.agreements();
    return {
      ...done,
      declinedMatches: plan.matches.length - accepted.length,
      vanished: plan.vanishedIds.length,
      agreements: agreements.filter(({ acNumber }) =>
        plan.places.some(({ account }) => account.acNumber === acNumber),
      ),
      warnings: plan.warnings,
      unreadable: excerptOf(plan.unreadable),
    };
  }

  list(): Promise<Import[]> {
    return this.imports.list();
  }

  undo(id: string): Promise<void> {
    return this.journal.writeExclusively(async (record) => {
      const stored = found(
        (await this.imports.list()).find((each) => each.id === id),
        'import',
        'id',
      );
      await this.undoer.undo(stored);
      record(deleted(describeImport(stored)));
    });
  }

  private recordOf(
    { name, statement }: Reading,
    plan: ImportPlan,
    accepted: readonly PlannedMatch[],
  ): Import {
    const { added, sightings } = outcomeOf(plan, accepted);
    const duplicates = plan.sightings.filter(({ entry }) => entry === null).length;
    return {
      id: plan.id,
      name,
      format: statement.format,
      createdAt: this.clock.now(),
      added: added.length,
      duplicates,
      matched: sightings.length - duplicates,
    };
  }
}

function bringsNews({
  fresh,
  sightings,
  vanishedIds,
  hasNewBalances,
  places,
}: ImportPlan): boolean {
  return (
    fresh.length + vanishedIds.length > 0 ||
    hasNewBalances ||
    sightings.some(({ entry }) => entry !== null) ||
    places.some(({ status }) => status === 'new')
  );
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
  if (unread && plan.fresh.length + plan.sightings.length === 0) {
    throw badInput('file', `No row could be read. Line ${unread.line}: ${unread.reason}`);
  }
}

function describeImport({ name, added }: Import): Description {
  return { subject: 'import', title: name, fields: { entries: String(added) } };
}
