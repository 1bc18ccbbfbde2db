import type { Changes, Rule, Rules } from '@outlay/domain';
import { LiveViewModel } from '../state';
import type { NoticesViewModel } from '../workspace';

export class RulesViewModel extends LiveViewModel<readonly Rule[]> {
  static readonly inject = ['rules', 'noticesViewModel', 'changes'] as const;

  constructor(
    private readonly rules: Rules,
    private readonly notices: NoticesViewModel,
    changes: Changes,
  ) {
    super(changes);
  }

  move({ id }: Rule, position: number): Promise<boolean> {
    return this.notices.attempt(async () => {
      await this.rules.move(id, position);
      return `The rule is now number ${String(position + 1)}.`;
    });
  }

  delete({ id, payee, ...fields }: Rule): Promise<boolean> {
    return this.notices.attempt(async () => {
      const position = (await this.rules.list()).findIndex((rule) => rule.id === id);
      await this.rules.delete(id);
      const undo = async () => {
        const restored = await this.rules.save({ ...fields, payee: payee?.name });
        await this.rules.move(restored.id, position);
      };
      return { text: 'Rule deleted.', undo };
    });
  }

  protected load(): Promise<readonly Rule[]> {
    return this.rules.list();
  }

  protected override isEmpty(rules: readonly Rule[]): boolean {
    return rules.length === 0;
  }
}

declare module '@outlay/di' {
  interface Ports {
    rulesViewModel: RulesViewModel;
  }
}
