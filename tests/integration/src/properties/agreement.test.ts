import fc from 'fast-check';
import { signedAmount } from '@outlay/domain';
import { expect, test } from '@outlay/testing/vitest';
import { dayOf, DAYS, savingsOf, statementsOf, trueHistory, written } from './bank-history';

const RUNS = {
  seed: Number(process.env.OUTLAY_SEED ?? 1),
  numRuns: Number(process.env.OUTLAY_RUNS ?? 4),
  endOnFailure: true,
};
const dice = fc
  .infiniteStream(fc.noBias(fc.nat()))
  .map((numbers) => (sides) => numbers.next().value % sides);

const shuffled = (things, roll) =>
  things
    .map((thing) => [roll(1e6), thing])
    .sort(([a], [b]) => a - b)
    .map(([, thing]) => thing);

/** As the screen does it, or with nothing ticked, as the command does. The preview must be right. */
async function importFile(member, file, isTicked, acNumber = '1') {
  const imports = member.get('imports');
  const id = await imports.upload(file);
  const { matches: offered } = await imports.preview(id, { acNumber });
  const options = {
    acNumber,
    matches: offered.filter(({ isLikely }) => isTicked && isLikely).map((match) => match.id),
  };
  const { agreements } = await imports.preview(id, options);
  expect((await imports.confirm(id, options)).agreements).toEqual(agreements);
}

async function newHousehold(server) {
  await server.reset();
  const member = await server.signUp();
  await member.get('accounts').save({ nickName: 'Current' });
  await member.get('accounts').save({ nickName: 'Savings' });
  return member;
}

test('statements in any order, among typed entries and schedules, end at the bank’s balance', async ({
  server,
}) => {
  const property = fc.asyncProperty(dice, async (roll) => {
    const member = await newHousehold(server);
    const history = trueHistory(roll);
    const imports = statementsOf(history, roll).map(
      (file) => () => importFile(member, file, roll(3) > 0),
    );
    const savings = savingsOf(history);
    const saving = statementsOf(savings, roll).map(
      (file) => () => importFile(member, file, roll(3) > 0, '2'),
    );
    const typing = history.payments
      .filter(({ payee, cents }) => cents < 0 && !/Gym|Transfer/.test(payee) && roll(6) === 0)
      .map(
        ({ payee, cents, booked, pending }) =>
          () =>
            member.get('expenses').create({
              acNumber: '1',
              remarks: payee,
              amount: written(-(pending?.cents ?? cents)),
              date: dayOf(pending?.since ?? booked - roll(2)),
            }),
      );
    const gym = {
      acNumber: '1',
      remarks: 'Gym',
      amount: '25',
      every: 1,
      unit: 'WEEK',
      start: dayOf(2),
      end: dayOf(DAYS - 1),
    };
    // An account takes its opening balance from the bank only while it is empty.
    const [first, ...later] = shuffled(imports, roll);
    for (const step of [
      first,
      ...shuffled([...later, ...saving, ...typing, () => member.get('recurring').save(gym)], roll),
    ])
      await step();

    // Each payment is there once, or is waiting as a question.
    const doubts = member.get('doubts');
    for (let open = await doubts.list(); open.length > 0; open = await doubts.list()) {
      const { id, kind, isLikely } = open.find((doubt) => doubt.isLikely) ?? open[0];
      await doubts.settle(id, kind !== 'VANISHED' && isLikely);
    }
    for (const [at, { opening, payments }] of [history, savings].entries()) {
      const entries = await member
        .get('expenses')
        .list({ filter: { acNumber: String(at + 1) }, first: 1000 });
      expect(
        entries.map((entry) => `${entry.date} ${signedAmount(entry).minor} ${entry.stage}`).sort(),
      ).toEqual(payments.map(({ booked, cents }) => `${dayOf(booked)} ${cents} CLEARED`).sort());
      const closing = { minor: BigInt(payments.reduce((sum, { cents }) => sum + cents, opening)) };
      expect((await member.get('accounts').list())[at]).toMatchObject({ balance: closing });
      expect((await member.get('reconciliation').agreements())[at]).toMatchObject({
        bank: closing,
        ledger: closing,
        difference: { minor: 0n },
      });
    }
    expect(await member.get('expenses').list({ filter: { flow: 'TRANSFER' } })).toHaveLength(
      2 * savings.payments.length,
    );
  });
  await fc.assert(property, RUNS);
});

test('with one row left out, the difference is that row, in a range that holds its day', async ({
  server,
}) => {
  const property = fc.asyncProperty(dice, async (roll) => {
    const member = await newHousehold(server);
    const history = trueHistory(roll);
    // A file that lacks its last row ends before it, and then nothing shows that it is missing.
    const plain = history.payments.filter(
      ({ pending, booked }) => !pending && booked < history.payments.at(-1).booked,
    );
    const leftOut = plain[roll(plain.length)];

    for (const file of shuffled(statementsOf(history, roll, leftOut), roll))
      await importFile(member, file, true);

    const reconciliation = member.get('reconciliation');
    expect(await reconciliation.agreements()).toMatchObject([
      { difference: { minor: BigInt(leftOut.cents) } },
    ]);
    const { discrepancies } = await reconciliation.review('1');
    expect(discrepancies).toMatchObject([{ amount: { minor: BigInt(leftOut.cents) } }]);
    const [{ from, to }] = discrepancies;
    // A day's last running balance can come before the missing row, so both ends count.
    expect([from <= dayOf(leftOut.booked), dayOf(leftOut.booked) <= to]).toEqual([true, true]);
  });
  await fc.assert(property, RUNS);
});
