import { addDays, blankExpense, byDate } from '@outlay/domain';
import { anAccount, anExpense, aTransfer, eur, START, today } from '@outlay/fakes';
import { expect, onEachDatabase, test } from '@outlay/testing/vitest';

const repositoryOf = async (server, member) =>
  server.get('expenseRepositoryFor')((await member.asMember()).household);

const countIn = async (repository) =>
  (await repository.page({}, { order: 'NEWEST', limit: 1 })).totalCount;

onEachDatabase('PrismaExpenseRepository', () => {
  test('stores more than one batch, and the balance and far pages follow', async ({
    server,
    owner,
    accounts,
  }) => {
    const account = await accounts.save(anAccount());
    const repository = await repositoryOf(server, owner);
    const many = Array.from({ length: 5001 }, (_, index) => ({
      ...blankExpense(server.get('ids').next(), account, addDays(today, (index % 7) - 6), START),
      amount: eur('0.01'),
    }));

    await repository.add(many);

    expect(await countIn(repository)).toBe(5001);
    expect(await repository.find(many[5000].id)).toEqual(many[5000]);
    expect(await accounts.list()).toMatchObject([{ balance: eur('-50.01') }]);
    const { list } = await repository.page({}, { order: 'OLDEST', offset: 2850, limit: 20 });
    expect(list).toEqual(many.toSorted(byDate).slice(2850, 2870));
  });

  test('cannot read or write another household’s rows, even given their ids', async ({
    server,
    accounts,
    expenses,
  }) => {
    await accounts.save(anAccount());
    const ours = await expenses.create(anExpense());
    const theirs = await repositoryOf(
      server,
      await server.signUp({ email: 'neighbour@example.com' }),
    );

    await theirs.update([{ ...ours, remarks: 'Theirs now' }]);

    expect([
      await theirs.find(ours.id),
      await theirs.lock([ours.id]),
      await countIn(theirs),
    ]).toEqual([null, [], 0]);
    expect(await expenses.list()).toEqual([ours]);
  });

  test('a filter that allows no category finds no split expense', async ({
    server,
    owner,
    accounts,
    categories,
    expenses,
  }) => {
    await accounts.save(anAccount());
    const { id: categoryId } = await categories.create({ name: 'Bees', kind: 'SPENDING' });
    const splits = [
      { categoryId, amount: '4' },
      { categoryId: null, amount: '6' },
    ];
    await expenses.create(anExpense({ amount: '10', splits }));
    const repository = await repositoryOf(server, owner);
    const count = async (filter) =>
      (await repository.page(filter, { order: 'NEWEST', limit: 1 })).totalCount;

    expect([await count({ categoryId }), await count({ uncategorised: true })]).toEqual([1, 1]);
    expect(await count({ categoryId: 'unknown' })).toBe(0);
    expect(await count({ categoryId, uncategorised: true })).toBe(0);
    expect(await count({ categoryId, flow: 'INCOME' })).toBe(0);
  });

  test('keeps nothing of a unit of work that fails', async ({ server, owner, accounts }) => {
    const account = await accounts.save(anAccount());
    const repository = await repositoryOf(server, owner);

    const failing = server.get('unitOfWork').run(async () => {
      await repository.add([{ ...blankExpense('1', account, today, START), amount: eur('1') }]);
      throw new Error('Something else went wrong');
    });

    await expect(failing).rejects.toThrow('Something else');
    expect([await countIn(repository), await accounts.list()]).toEqual([0, [account]]);
  });

  test('loses nothing when writers cross', async ({ accounts, expenses, transfers }) => {
    await accounts.save(anAccount());
    await accounts.save(anAccount());
    const { id, version } = await expenses.create(anExpense({ amount: '0' }));

    const edits = Promise.allSettled(
      ['a', 'b', 'c'].map((remarks) => expenses.update({ id, version, remarks })),
    );
    await Promise.all(
      Array.from({ length: 20 }, (_, index) =>
        transfers.create(
          aTransfer(index % 2 ? { amount: '3' } : { from: '2', to: '1', amount: '1' }),
        ),
      ),
    );

    expect((await edits).map(({ reason }) => reason?.code).sort()).toEqual([
      'CONFLICT',
      'CONFLICT',
      undefined,
    ]);
    expect(await accounts.list()).toMatchObject([{ balance: eur('-20') }, { balance: eur('20') }]);
  });
});
