import { checkStatementSize, mergedAnswers } from '@outlay/domain';
import type {
  Account,
  Answers,
  Destination,
  ImportOptions,
  ImportOutcome,
  ImportPreview,
  Imports,
  NamedFile,
  OutlayError,
  Unsubscribe,
} from '@outlay/domain';
import { failureOf, ViewModel } from '../state';

/** A file that has been read, and what has been said about it so far. */
export interface Review {
  readonly uploadId: string;
  readonly name: string;
  readonly options: ImportOptions;
  readonly preview: ImportPreview;
  /** Matches are accepted unless they are listed here, as at first the unlikely ones are. */
  readonly declined: readonly string[];
}

type ImportState =
  | { readonly status: 'idle'; readonly error?: OutlayError }
  | { readonly status: 'sending' | 'reading'; readonly name: string }
  | {
      readonly status: 'reviewing' | 'revising' | 'importing';
      readonly review: Review;
      readonly error?: OutlayError;
    }
  | { readonly status: 'done'; readonly outcome: ImportOutcome };

/** One for a sign-in, so a long import carries on while its member looks at another screen. */
export class ImportViewModel extends ViewModel<ImportState> {
  static readonly inject = ['imports'] as const;

  constructor(private readonly imports: Imports) {
    super({ status: 'idle' });
  }

  async choose(file: NamedFile, accounts: readonly Account[]): Promise<void> {
    const { name } = file;
    try {
      checkStatementSize(file.content.length);
      this.setState({ status: 'sending', name });
      const uploadId = await this.imports.upload(file);
      this.setState({ status: 'reading', name });
      const preview = await this.imports.preview(uploadId);
      this.setState({
        status: 'reviewing',
        review: { uploadId, name, preview, options: {}, declined: unlikely(preview) },
      });
      const [source] = preview.accounts;
      if (source?.acNumber === null && preview.accounts.length === 1 && accounts.length <= 1) {
        await this.place({ name: source.name, acNumber: accounts[0]?.acNumber });
      }
    } catch (thrown) {
      this.setState({ status: 'idle', error: failureOf(thrown) });
    }
  }

  /** An answer of `undefined` leaves the matter to the file again. */
  answer(answers: Answers): Promise<void> {
    return this.revise((options) => ({
      answers: mergedAnswers({ ...options.answers, ...answers }, answers),
      // In another encoding, the file's accounts have other names.
      destinations: 'encoding' in answers ? [] : options.destinations,
    }));
  }

  place(destination: Destination): Promise<void> {
    return this.revise(({ answers, destinations = [] }) => ({
      answers,
      destinations: [...destinations.filter(({ name }) => name !== destination.name), destination],
    }));
  }

  async accept(matchId: string, isAccepted: boolean): Promise<void> {
    if (this.state.status !== 'reviewing' && this.state.status !== 'revising') return;
    const others = this.state.review.declined.filter((id) => id !== matchId);
    const review = { ...this.state.review, declined: isAccepted ? others : [...others, matchId] };
    if (this.state.status === 'reviewing' && review.preview.agreements.length === 0)
      return this.setState({ status: 'reviewing', review });
    // Whether the account will agree depends on the matches.
    await this.step({ status: 'revising', review }, async () => ({
      status: 'reviewing',
      review: { ...review, preview: await this.imports.preview(review.uploadId, chosen(review)) },
    }));
  }

  async confirm(): Promise<void> {
    if (this.state.status !== 'reviewing') return;
    const { review } = this.state;
    await this.step({ status: 'importing', review }, async () => ({
      status: 'done',
      outcome: await this.imports.confirm(review.uploadId, chosen(review)),
    }));
  }

  close(): void {
    this.setState({ status: 'idle' });
  }

  /** Whoever comes back to the screen after a finished import wants to start another. */
  protected override start(): Unsubscribe {
    return () => {
      if (this.state.status === 'done') this.close();
    };
  }

  private async revise(change: (options: ImportOptions) => ImportOptions): Promise<void> {
    if (this.state.status !== 'reviewing' && this.state.status !== 'revising') return;
    const options = change(this.state.review.options);
    const review = { ...this.state.review, options };
    await this.step({ status: 'revising', review }, async () => {
      const preview = await this.imports.preview(review.uploadId, options);
      return { status: 'reviewing', review: { ...review, preview, declined: unlikely(preview) } };
    });
  }

  /** The result is dropped if something else has happened meanwhile. */
  private async step(
    during: ImportState & { review: Review },
    work: () => Promise<ImportState>,
  ): Promise<void> {
    this.setState(during);
    const next = await work().catch((thrown: unknown): ImportState => ({
      status: 'reviewing',
      review: during.review,
      error: failureOf(thrown),
    }));
    if (this.state === during) this.setState(next);
  }
}

function unlikely({ matches }: ImportPreview): string[] {
  return matches.flatMap(({ id, isLikely }) => (isLikely ? [] : id));
}

function chosen({ options, preview, declined }: Review): ImportOptions {
  const matches = preview.matches.map(({ id }) => id).filter((id) => !declined.includes(id));
  return { ...options, matches };
}

declare module '@outlay/di' {
  interface Ports {
    importViewModel: ImportViewModel;
  }
}
