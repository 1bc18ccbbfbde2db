import { decimal, found, type SignUpInput } from '@outlay/domain';
import { anAccount, anExpense, aReceipt, aRecurringEntry, aTransfer, today } from '@outlay/fakes';
import { VISITOR, type TestServer } from '@outlay/testing';

export type Ids = Awaited<ReturnType<typeof furnishedHousehold>>['ids'];

/** A household with every kind of record, and the word `mark` in every text. */
export async function furnishedHousehold(server: TestServer, mark: string) {
  const credentials: Partial<SignUpInput> = { email: `${mark}@example.com`, name: mark };
  const owner = await server.signUp(credentials);
  const viewer = await owner.invite('VIEWER', `${mark} viewer`);
  await owner.get('households').update({ name: mark, fetchesRates: true });

  const account = async (n: number) =>
    (
      await owner
        .get('accounts')
        .save(anAccount({ acNumber: `number-${mark.length}-${n}`, nickName: mark }))
    ).acNumber;
  const [acNumber, otherAcNumber, spareAcNumber] = [
    await account(1),
    await account(2),
    await account(3),
  ];
  const category = async (n: number) =>
    (await owner.get('categories').create({ name: `${mark} ${n}` })).id;
  const [categoryId, mergedCategory, spareCategory] = [
    await category(1),
    await category(2),
    await category(3),
  ];
  const expense = async () =>
    (
      await owner
        .get('expenses')
        .create(anExpense({ acNumber, categoryId, remarks: mark, note: mark, tags: [mark] }))
    ).id;
  const binItem = async () => owner.get('expenses').delete([await expense()]);
  const upload = (day: number) =>
    owner.get('imports').upload({
      name: mark,
      content: new TextEncoder().encode(`Date,Description,Amount\n2026-01-${day},${mark},-1.50\n`),
    });
  const expenseId = await expense();
  await owner.get('budgets').set({ categoryId, month: today, amount: decimal('100') });
  await server
    .get('authenticationFor')({ ...VISITOR, userAgent: mark })
    .signIn(owner.credentials);

  const ids = {
    acNumber,
    otherAcNumber,
    spareAcNumber,
    categoryId,
    mergedCategory,
    spareCategory,
    expenseId,
    spareExpense: await expense(),
    lastExpense: await expense(),
    transfer: (
      await owner
        .get('transfers')
        .create(aTransfer({ from: acNumber, to: otherAcNumber, remarks: mark }))
    ).id,
    binItem: await binItem(),
    spareBinItem: await binItem(),
    receipt: (await owner.get('receipts').attach(expenseId, aReceipt(mark))).id,
    recurring: (await owner.get('recurring').save(aRecurringEntry({ acNumber, remarks: mark }))).id,
    rule: (await owner.get('rules').save({ text: mark, categoryId })).id,
    import: (await owner.get('imports').confirm(await upload(20), { acNumber })).id,
    upload: await upload(21),
    batchUpload: await upload(22),
    member: viewer.id,
    invitation: (await owner.get('members').invite('VIEWER')).id,
    session: found(
      (await owner.get('security').sessions()).find(({ isCurrent }) => !isCurrent),
      'session',
    ).id,
    apiToken: (await owner.get('security').createApiToken(mark, true)).id,
    activity: found((await owner.get('activity').list())[0], 'entry').id,
  };
  return { owner, viewer, ids };
}
