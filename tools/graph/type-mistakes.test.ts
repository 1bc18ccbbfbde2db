import { expect, test } from 'vitest';
import { compile, describeErrors } from '../checks/type-errors';

const BAD = 'libs/testing/src/bad.module.ts';
const SOURCE = `
  import { assisted, bind } from '@outlay/di';
  import { Bindings } from '@outlay/di-nest';
  import { clientModule } from '@outlay/di-scopes';
  import type { Clock, Ids } from '@outlay/domain';
  import { AccountUseCases } from '../../application/src/accounts/account-use-cases';

  class MixedUpClock implements Clock {
    static readonly inject = ['ids', 'clock'] as const;
    constructor(readonly clock: Clock, readonly ids: Ids) {}
    now = () => new Date();
  }
  class Sundial { shadow = 0; }

  @Bindings(assisted('expensesFor', AccountUseCases), bind('clock', MixedUpClock))
  export class ServerModule {}

  export const BrowserModule = clientModule('BrowserModule', [
    bind('clock', Sundial),
    bind('clock', MixedUpClock),
  ]);
`;

const program = compile({ [BAD]: SOURCE });
const errors = program.getSemanticDiagnostics(program.getSourceFile(BAD));
const messages = describeErrors(errors, program).join('\n');

test.each([
  "AccountUseCases ('expensesFor' in ServerModule) is the wrong implementation",
  "Sundial ('clock' in BrowserModule) is the wrong implementation",
  "MixedUpClock ('clock' in ServerModule) lists 'ids' where its constructor takes clock: Clock",
  "MixedUpClock ('clock' in BrowserModule) lists 'ids' where its constructor takes clock: Clock",
])('the compiler refuses it, and the check says: %s', (message) => {
  expect(messages).toContain(message);
});
