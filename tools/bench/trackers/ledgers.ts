import { NestFactory } from '@nestjs/core';
import { coreModules, settingsModule } from '@outlay/api';
import type { Key, Ports } from '@outlay/di';
import { rootModule } from '@outlay/di-nest';
import { addMonths, blankExpense, calendarDate, found, Money, type Expense } from '@outlay/domain';
import { withSession } from '@outlay/postgres';
import { OWNER, Installation } from '@outlay/testing/installation';
import { ACCOUNTS, CATEGORIES, entries, FIRST_YEAR, INCOME_CATEGORIES, YEARS } from '../ledger';
import { OutlayTracker } from './outlay';

const BATCH = 20_000;
const PROBE = new URL('../probe.js', import.meta.url).href;

/** Production builds of Outlay, each with the seeded ledger at one size. */
export class Ledgers {
  private readonly bySize = new Map<number, OutlayTracker>();
  private readonly installations: Installation[] = [];

  async of(size: number): Promise<OutlayTracker> {
    const tracker = this.bySize.get(size) ?? (await this.start(size));
    this.bySize.set(size, tracker);
    return tracker;
  }

  async remove(): Promise<void> {
    for (const installation of this.installations) await installation.remove();
  }

  private async start(size: number): Promise<OutlayTracker> {
    console.error(`Loading ${size.toLocaleString('en')} entries into Outlay…`);
    const installation = new Installation({
      OUTLAY_RATE_LIMIT: '0',
      OUTLAY_DAILY_BACKUPS: '0',
      NODE_OPTIONS: `--import=${PROBE}`,
    });
    this.installations.push(installation);
    await installation.start();
    const databaseUrl = await installation.databaseUrl();
    const household = await fill(databaseUrl, size);
    // Autovacuum would do this within minutes, and would disturb the timings while it did.
    await withSession(databaseUrl, async (session) => {
      await session.exec('VACUUM ANALYZE');
      await session.exec('CHECKPOINT');
    });
    return new OutlayTracker(installation, { ...household, databaseUrl });
  }
}

/** Through the real repositories, but not over HTTP: loading is not what is measured. */
async function fill(databaseUrl: string, size: number) {
  const settings = {
    host: '',
    port: 0,
    dataDir: '',
    databaseUrl,
    signUp: 'open',
    rateLimit: 0,
    dailyBackups: 0,
    trustedProxies: [],
  } as const;
  const app = await NestFactory.createApplicationContext(
    rootModule([settingsModule(settings), ...coreModules]),
    { logger: false },
  );
  const get = <P extends Key>(key: P): Ports[P] => app.get(key);

  const { accessToken } = await get('authenticationFor')({ address: '', userAgent: '' }).signUp({
    ...OWNER,
    name: 'Owner',
    currency: 'EUR',
  });
  const member = found(await get('tokens').authenticate(accessToken), 'member');
  const { household } = member;
  const categories = get('categoriesFor')(member);
  for (const { id, parentId } of await categories.list())
    if (parentId === null) await categories.delete(id);
  const categoryIds: string[] = [];
  for (let index = 0; index < CATEGORIES; index++) {
    const kind = index < CATEGORIES - INCOME_CATEGORIES ? 'SPENDING' : 'INCOME';
    categoryIds.push((await categories.create({ name: `Category ${index}`, kind })).id);
  }
  for (let index = 0; index < ACCOUNTS; index++)
    await get('accountsFor')(member).save({ acNumber: String(index) });

  const months = Array.from({ length: YEARS * 12 }, (_, index) =>
    addMonths(calendarDate(`${FIRST_YEAR}-01-01`), index),
  );
  await get('budgetRepositoryFor')(household).save(
    categoryIds.slice(0, -INCOME_CATEGORIES).flatMap((categoryId, index) =>
      months.map((month) => ({
        categoryId,
        month,
        amount: new Money(300_000n, household.currency),
        carriedIn: Money.zero(household.currency),
        carriesOver: index % 4 === 0,
      })),
    ),
  );

  const batch: Expense[] = [];
  const flush = () => get('expenseRepositoryFor')(household).add(batch.splice(0));
  for (const { account, category, date, cents, remarks } of entries(size)) {
    const blank = blankExpense(
      get('ids').next(),
      { acNumber: String(account), currency: household.currency },
      date,
      new Date(),
    );
    const amount = new Money(BigInt(Math.abs(cents)), household.currency);
    batch.push({
      ...blank,
      remarks,
      amount,
      isIncome: cents > 0,
      categoryId: categoryIds[category] ?? null,
      version: 1,
    });
    if (batch.length === BATCH) await flush();
  }
  await flush();

  const { token } = await get('securityFor')(member).createApiToken('Benchmark', false);
  await app.close();
  return { token, householdId: household.id, categoryIds };
}
