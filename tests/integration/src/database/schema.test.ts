import { readdirSync, readFileSync } from 'node:fs';
import { anAccount, anExpense } from '@outlay/fakes';
import { expect, onEachDatabase, test } from '@outlay/testing/vitest';

const SQL_TYPES = {
  String: 'text',
  Int: 'int4',
  BigInt: 'int8',
  Boolean: 'bool',
  DateTime: 'timestamp',
  Decimal: 'numeric',
  Json: 'jsonb',
  Bytes: 'bytea',
};

/** "table.column type", for every column that the Prisma schema declares. */
function declaredColumns() {
  const schema = readdirSync('prisma/schema')
    .map((file) => readFileSync(`prisma/schema/${file}`, 'utf8'))
    .join('\n');
  const blocks = (kind) =>
    [...schema.matchAll(new RegExp(`^${kind} (\\w+) {(.*?)^}`, 'gms'))].map(([, name, body]) => ({
      name,
      body,
      stored: /@@map\("(\w+)"/.exec(body)?.[1] ?? name,
    }));
  const types = {
    ...SQL_TYPES,
    ...Object.fromEntries(blocks('enum').map(({ name, stored }) => [name, stored])),
  };
  return blocks('model').flatMap(({ stored, body }) =>
    [...body.matchAll(/^ {2}(\w+) +(\w+)(\?|\[\])?(.*)$/gm)]
      .filter(([, , type]) => type in types)
      .map(([, field, type, mark, rest]) => {
        const sqlType = rest.includes('@db.Date') ? 'date' : types[type];
        return `${stored}.${/@map\("(\w+)"/.exec(rest)?.[1] ?? field} ${mark === '[]' ? '_' : ''}${sqlType}${mark === '?' ? '?' : ''}`;
      }),
  );
}

onEachDatabase('The migrated database', () => {
  test('has the columns of the Prisma schema, and every table belongs to a household', async ({
    server,
  }) => {
    const rows = await server.get('prismaClient').$queryRaw`
      SELECT table_name::text AS table, table_name || '.' || column_name || ' ' || udt_name || CASE is_nullable WHEN 'YES' THEN '?' ELSE '' END AS column
      FROM information_schema.columns JOIN pg_tables ON tablename = table_name AND schemaname = table_schema
      WHERE table_schema = 'public' AND table_name <> '_prisma_migrations'`;
    const columns = rows.map(({ column }) => column);

    expect(columns.sort()).toEqual(declaredColumns().sort());
    const ownerless = new Set(
      rows
        .map(({ table }) => table)
        .filter((table) => !columns.includes(`${table}.household_id text`)),
    );
    expect(ownerless).toEqual(new Set(['households', 'sign_in_attempts']));
  });

  test.for([
    ['a negative amount', 'amount = -1', /check constraint/],
    ['parts that do not add up', `splits = '[{"amount": "1"}, {"amount": "2"}]'`, /splits_add_up/],
    [
      'a part in no known category',
      `splits = '[{"amount": "4", "categoryId": "x"}, {"amount": "6"}]'`,
      /foreign key/,
    ],
    ['a currency other than its account’s', `currency = 'USD'`, /foreign key/],
    [
      'a transfer with a category',
      `transfer_id = 'x', category_id = (SELECT min(id) FROM categories)`,
      /category_or_splits_or_transfer/,
    ],
    [
      'another household’s category',
      'category_id = (SELECT max(id) FROM categories)',
      /foreign key/,
    ],
  ])('refuses %s, whoever writes it', async ([, change, cause], { server, accounts, expenses }) => {
    await accounts.save(anAccount());
    await expenses.create(anExpense({ amount: '10' }));
    await server.signUp({ email: 'neighbour@example.com' });

    await expect(
      server.get('prismaClient').$executeRawUnsafe(`UPDATE expenses SET ${change}`),
    ).rejects.toThrow(cause);
  });
});
