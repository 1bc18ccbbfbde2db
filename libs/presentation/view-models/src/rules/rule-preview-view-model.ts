import type { Changes, Rule, RulePreview, Rules } from '@outlay/domain';
import { counted } from '../formats';
import { LiveViewModel } from '../state';
import type { NoticesViewModel } from '../workspace';

/** What one rule would change, or with null, all of them. */
export class RulePreviewViewModel extends LiveViewModel<RulePreview> {
  static readonly inject = ['rules', 'noticesViewModel', 'changes'] as const;

  constructor(
    private readonly rule: Rule | null,
    private readonly rules: Rules,
    private readonly notices: NoticesViewModel,
    changes: Changes,
  ) {
    super(changes);
  }

  apply(): Promise<boolean> {
    return this.notices.attempt(
      async () => `${counted(await this.rules.apply(this.rule?.id), 'expense')} changed.`,
    );
  }

  protected load(): Promise<RulePreview> {
    return this.rules.preview(this.rule?.id);
  }

  protected override isEmpty({ count }: RulePreview): boolean {
    return count === 0;
  }
}

declare module '@outlay/di' {
  interface Ports {
    rulePreviewViewModelFor: (rule: Rule | null) => RulePreviewViewModel;
  }
}
