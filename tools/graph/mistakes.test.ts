import { findMistakes, previewBoot } from '@outlay/di-graph';
import { Module } from '@nestjs/common';
import { bind } from '@outlay/di';
import { provide, serverModule } from '@outlay/di-nest';
import { clientModule } from '@outlay/di-scopes';
import { appModules, signInModules } from '@outlay/web';
import { describe, expect, test } from 'vitest';
import { browser, server, serverModules } from './programs';

const without = (modules, name) => modules.filter((module) => module.name !== name);
const saying = (...parts) => expect.stringMatching(new RegExp(parts.join('.*')));
const needing = (...keys) =>
  class Culprit {
    static inject = keys;
  };

/** The real module lists, with one module taken out or one of these bindings put in. */
describe.each([
  {
    program: 'server',
    mistakes: ({ remove, add = [] }) =>
      findMistakes(server([...without(serverModules, remove), serverModule('BadModule', add)])),
    clock: 'ClockModule',
    clockUser: "AccountUseCases \\('accountsFor' in UseCasesModule\\)",
    needsClock: 'accountsFor',
  },
  {
    program: 'browser',
    mistakes: ({ remove, add = [] }) =>
      findMistakes(browser([...without(appModules, remove), clientModule('BadModule', add)])),
    clock: 'BrowserClockModule',
    clockUser: "WorkspaceViewModel \\('workspaceViewModel' in ViewModelsModule\\)",
    needsClock: 'workspaceViewModel',
  },
])('in the $program', ({ mistakes, clock, clockUser, needsClock }) => {
  test('the real wiring has no mistake', () => {
    expect(mistakes({})).toEqual([]);
  });

  test('a missing binding', () => {
    expect(mistakes({ remove: clock })).toContainEqual(
      saying(clockUser, "needs 'clock', which no module binds"),
    );
  });

  test('a cycle', () => {
    expect(mistakes({ remove: clock, add: [bind('clock', needing(needsClock))] })).toContainEqual(
      saying('cycle', "Culprit \\('clock' in BadModule\\) needs", clockUser),
    );
  });

  test('a key bound twice', () => {
    expect(mistakes({ add: [bind('clock', needing())] })).toEqual([
      saying("'clock' is bound more than once", clock, "Culprit \\('clock' in BadModule\\)"),
    ]);
  });

  test('a binding that nothing uses, and one that only it uses', () => {
    const add = [bind('spare', needing('spareTyre')), bind('spareTyre', needing())];

    expect(mistakes({ add })).toEqual([
      saying("Nothing uses Culprit \\('spare' in BadModule\\)"),
      saying("Nothing uses Culprit \\('spareTyre' in BadModule\\)"),
    ]);
  });
});

test('an app-scoped object that needs a sign-in-scoped one', () => {
  const bad = clientModule('BadModule', [bind('spare', needing('accounts'))]);

  expect(findMistakes(browser([...appModules, bad]))).toContainEqual(
    saying("Culprit \\('spare' in BadModule\\) is in the app scope", "'accounts'", 'sign-in scope'),
  );
});

test('a component whose view model is not bound', () => {
  const modules = without(signInModules, 'ViewModelsModule');

  expect(findMistakes(browser(appModules, modules))).toContainEqual(
    saying("AccountsScreen \\(in .*accounts-screen.tsx\\) needs 'accountsViewModel'"),
  );
});

test('a resolver whose key is not bound, which Nest finds too', async () => {
  class BadModule {}
  Module({ providers: [provide(needing('spare'))] })(BadModule);
  const modules = [...serverModules, BadModule];

  expect(findMistakes(server(modules))).toEqual([
    saying("Culprit \\(in BadModule\\) needs 'spare'"),
  ]);
  expect(await previewBoot(modules)).toEqual([saying('Culprit', 'spare', 'BadModule')]);
});
