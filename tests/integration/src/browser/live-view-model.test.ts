import { value } from '@outlay/di';
import { deferred, nextState } from '@outlay/fakes';
import { expect, test } from '@outlay/testing/browser';

// The list of tags is the smallest live view model there is.

test('nothing loads until the first subscriber', async ({ browser, http }) => {
  http.answer('Tags', { tags: ['holiday'] });
  const tags = browser.get('tagsViewModel');
  expect(tags.state).toEqual({ status: 'loading' });
  expect(http.sent('Tags')).toEqual([]);

  expect(await nextState(tags)).toEqual({ status: 'ready', data: ['holiday'] });
});

test('it starts again after its last subscriber left', async ({ browser, http, changes }) => {
  http.answer('Tags', { tags: ['holiday'] });
  const tags = browser.get('tagsViewModel');
  tags.subscribe(() => undefined)();
  expect(changes.listeners.size).toBe(0);

  expect(await nextState(tags)).toMatchObject({ status: 'ready' });
  expect(changes.listeners.size).toBe(1);
});

test('a change reloads it without passing through loading', async ({ browser, http, changes }) => {
  http.answer('Tags', { tags: ['before'] }).answer('Tags', { tags: ['after'] });
  const tags = browser.get('tagsViewModel');
  await nextState(tags);

  const next = nextState(tags);
  changes.announce();

  expect(await next).toEqual({ status: 'ready', data: ['after'] });
});

test('any number of changes during a load cost one more', async ({ browser, http, changes }) => {
  http.answer('Tags', { tags: ['before'] }).answer('Tags', { tags: ['after'] });
  const tags = browser.get('tagsViewModel');
  const first = nextState(tags);
  for (let count = 0; count < 20; count++) changes.announce();
  await first;

  expect(await nextState(tags)).toMatchObject({ data: ['after'] });
  expect(http.sent('Tags')).toHaveLength(2);
});

test('a failed first load can be tried again', async ({ browser, http }) => {
  http.disconnect('Tags').answer('Tags', { tags: [] });
  const tags = browser.get('tagsViewModel');
  expect(await nextState(tags)).toMatchObject({ status: 'failed', error: { code: 'UNAVAILABLE' } });

  tags.retry();

  expect(await nextState(tags)).toMatchObject({ status: 'ready' });
});

test('a failed reload keeps what is shown, and marks it', async ({ browser, http, changes }) => {
  http.answer('Tags', { tags: ['holiday'] }).disconnect('Tags');
  const tags = browser.get('tagsViewModel');
  await nextState(tags);

  changes.announce();

  expect(await nextState(tags)).toEqual({ status: 'ready', data: ['holiday'], isStale: true });
});

test('a late answer to an earlier question is dropped', async ({ browser }) => {
  const answers = { m: deferred(), ma: deferred() };
  browser.bind(value('expenses', { suggest: (text) => answers[text].promise }));
  const suggestions = browser.get('suggestionsViewModelFor')('m');
  const shown = nextState(suggestions);
  suggestions.show('ma');

  answers.m.resolve([{ remarks: 'Milk' }]);
  answers.ma.resolve([{ remarks: 'Market' }]);

  expect(await shown).toMatchObject({ data: [{ remarks: 'Market' }] });
});
