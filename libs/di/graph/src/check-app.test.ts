import { forwardRef, Inject, Module } from '@nestjs/common';
import { bind, value } from '@outlay/di';
import { expose, serverModule } from '@outlay/di-nest';
import { expect, test } from 'vitest';
import { checkApp } from './check-app';

function nestModule(metadata) {
  class AppModule {}
  Module(metadata)(AppModule);
  return AppModule;
}

function injecting(token) {
  class Service {}
  Inject(token)(Service, undefined, 0);
  return Service;
}

const ClockModule = serverModule('ClockModule', [value('clock', {})]);

test.for([
  ['a constructor', injecting('clock')],
  ['a class under another token', { provide: 'other', useClass: injecting('clock') }],
  ['a factory', { provide: 'other', inject: ['clock'], useFactory: () => 1 }],
  ['an alias', { provide: 'other', useExisting: 'clock' }],
])('a binding is used by %s', async ([, provider]) => {
  expect(await checkApp(nestModule({ imports: [ClockModule], providers: [provider] }))).toEqual([]);
});

test.for([
  ['an import', nestModule({ imports: [ClockModule] })],
  ['a dynamic module', { module: nestModule({}), imports: [ClockModule] }],
  ['a promise', Promise.resolve({ module: nestModule({}), imports: [ClockModule] })],
  ['a forward reference', forwardRef(() => ClockModule)],
])('an unused binding is found behind %s', async ([, imported]) => {
  expect(await checkApp(nestModule({ imports: [imported] }))).toEqual([
    expect.stringContaining("Nothing uses a value ('clock' in ClockModule)"),
  ]);
});

test('a module that is imported twice binds its keys once', async () => {
  const imports = [ClockModule, nestModule({ imports: [ClockModule] })];

  expect(await checkApp(nestModule({ imports }), ['clock'])).toEqual([]);
});

test('an ordinary provider that lacks a dependency is left to Nest', async () => {
  expect(await checkApp(nestModule({ providers: [injecting('clock')] }))).toEqual([
    expect.stringContaining("Nest can't resolve dependencies of the Service"),
  ]);
});

test('a provider that is exposed, but not by a global module, is out of reach', async () => {
  class Mailer {}
  class Reminders {
    static inject = ['mailer'];
  }
  const imports = [serverModule('RemindersModule', [bind('reminders', Reminders)])];
  const providers = [Mailer, expose('mailer', Mailer)];

  expect(await checkApp(nestModule({ imports, providers }), ['reminders'])).toEqual([
    expect.stringContaining("Nest can't resolve dependencies of the reminders"),
  ]);
});
