-- CreateEnum
CREATE TYPE "account_kind" AS ENUM ('CASH', 'CURRENT', 'SAVINGS', 'CARD', 'LOAN', 'OTHER_ASSET');

-- CreateEnum
CREATE TYPE "balance_basis" AS ENUM ('UNSET', 'FIGURE', 'CHECKPOINTS');

-- CreateEnum
CREATE TYPE "stage" AS ENUM ('EXPECTED', 'ENTERED', 'PENDING', 'CLEARED', 'ADJUSTMENT');

-- CreateEnum
CREATE TYPE "doubt_kind" AS ENUM ('SAME_ENTRY', 'TRANSFER', 'VANISHED');

-- AlterTable
ALTER TABLE "accounts" ADD COLUMN     "basis" "balance_basis" NOT NULL DEFAULT 'FIGURE',
ADD COLUMN     "is_closed" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "kind" "account_kind" NOT NULL DEFAULT 'CURRENT',
ADD COLUMN     "opened_on" DATE;

-- AlterTable
ALTER TABLE "bin_items" ADD COLUMN     "side_effects" JSONB;

-- AlterTable
ALTER TABLE "expenses" ADD COLUMN     "stage" "stage" NOT NULL DEFAULT 'ENTERED';

-- AlterTable
ALTER TABLE "imported_rows" DROP CONSTRAINT "imported_rows_pkey",
ADD COLUMN     "bin_item_id" TEXT COLLATE "C",
ADD COLUMN     "entered_date" DATE,
ADD COLUMN     "entered_minor_units" BIGINT,
ADD COLUMN     "entered_payee_id" TEXT COLLATE "C",
ADD COLUMN     "is_pending" BOOLEAN NOT NULL DEFAULT false,
ADD CONSTRAINT "imported_rows_pkey" PRIMARY KEY ("household_id", "expense_id", "import_id");

-- AlterTable
ALTER TABLE "imports" ADD COLUMN     "bin_item_id" TEXT COLLATE "C";

-- AlterTable
ALTER TABLE "recurring_entries" ADD COLUMN     "is_paused" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "skipped" DATE[] NOT NULL DEFAULT ARRAY[]::DATE[],
ADD COLUMN     "to_ac_number" TEXT COLLATE "C",
ADD COLUMN     "waits_for_bank" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "account_months" (
    "household_id" TEXT COLLATE "C" NOT NULL,
    "ac_number" TEXT COLLATE "C" NOT NULL,
    "month" DATE NOT NULL,
    "net" DECIMAL(38,4) NOT NULL,
    "uncleared" DECIMAL(38,4) NOT NULL,
    "count" INTEGER NOT NULL,

    CONSTRAINT "account_months_pkey" PRIMARY KEY ("household_id","ac_number","month")
);

-- CreateTable
CREATE TABLE "checkpoints" (
    "household_id" TEXT COLLATE "C" NOT NULL,
    "id" TEXT COLLATE "C" NOT NULL,
    "ac_number" TEXT COLLATE "C" NOT NULL,
    "date" DATE NOT NULL,
    "amount" DECIMAL(38,4) NOT NULL,
    "import_id" TEXT COLLATE "C",
    "is_provisional" BOOLEAN NOT NULL,
    "is_outdated" BOOLEAN NOT NULL,
    "is_anchor" BOOLEAN NOT NULL,
    "bin_item_id" TEXT COLLATE "C",

    CONSTRAINT "checkpoints_pkey" PRIMARY KEY ("household_id","id")
);

-- CreateTable
CREATE TABLE "doubts" (
    "household_id" TEXT COLLATE "C" NOT NULL,
    "id" TEXT COLLATE "C" NOT NULL,
    "kind" "doubt_kind" NOT NULL,
    "expense_id" TEXT COLLATE "C" NOT NULL,
    "other_id" TEXT COLLATE "C",
    "other_stage" "stage",
    "is_likely" BOOLEAN NOT NULL,
    "settlement" JSONB,

    CONSTRAINT "doubts_pkey" PRIMARY KEY ("household_id","id")
);

-- CreateIndex
CREATE INDEX "checkpoints_by_date" ON "checkpoints"("household_id", "ac_number", "date");

-- CreateIndex
CREATE INDEX "checkpoints_anchoring" ON "checkpoints"("household_id", "ac_number") WHERE (is_anchor);

-- CreateIndex
CREATE INDEX "doubts_by_other" ON "doubts"("household_id", "other_id");

-- CreateIndex
CREATE UNIQUE INDEX "doubts_household_id_expense_id_other_id_key" ON "doubts"("household_id", "expense_id", "other_id") NULLS NOT DISTINCT;

-- CreateIndex
CREATE INDEX "expenses_by_part" ON "expenses" USING GIN ("splits" jsonb_path_ops) WHERE (splits IS NOT NULL);

-- CreateIndex
CREATE INDEX "expenses_by_schedule" ON "expenses"("household_id", "recurring_id", "date") WHERE (recurring_id IS NOT NULL);

-- CreateIndex
CREATE INDEX "expenses_pending" ON "expenses"("household_id", "ac_number", "date") WHERE (stage = 'PENDING'::stage);

-- CreateIndex
CREATE INDEX "imported_rows_by_import" ON "imported_rows"("import_id");

-- CreateIndex
CREATE INDEX "imported_rows_binned" ON "imported_rows"("household_id", "bin_item_id") WHERE (bin_item_id IS NOT NULL);

-- AddForeignKey
ALTER TABLE "imports" ADD CONSTRAINT "imports_household_id_bin_item_id_fkey" FOREIGN KEY ("household_id", "bin_item_id") REFERENCES "bin_items"("household_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "imported_rows" ADD CONSTRAINT "imported_rows_household_id_bin_item_id_fkey" FOREIGN KEY ("household_id", "bin_item_id") REFERENCES "bin_items"("household_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "recurring_entries" ADD CONSTRAINT "recurring_entries_household_id_to_ac_number_fkey" FOREIGN KEY ("household_id", "to_ac_number") REFERENCES "accounts"("household_id", "ac_number") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "account_months" ADD CONSTRAINT "account_months_household_id_fkey" FOREIGN KEY ("household_id") REFERENCES "households"("id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "checkpoints" ADD CONSTRAINT "checkpoints_household_id_ac_number_fkey" FOREIGN KEY ("household_id", "ac_number") REFERENCES "accounts"("household_id", "ac_number") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "checkpoints" ADD CONSTRAINT "checkpoints_household_id_bin_item_id_fkey" FOREIGN KEY ("household_id", "bin_item_id") REFERENCES "bin_items"("household_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "doubts" ADD CONSTRAINT "doubts_household_id_expense_id_fkey" FOREIGN KEY ("household_id", "expense_id") REFERENCES "expenses"("household_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "doubts" ADD CONSTRAINT "doubts_household_id_other_id_fkey" FOREIGN KEY ("household_id", "other_id") REFERENCES "expenses"("household_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- What the Prisma schema cannot say follows.

ALTER TABLE account_months SET (fillfactor = 80);
ALTER TABLE recurring_entries ADD CHECK (to_ac_number <> ac_number);
ALTER TABLE doubts ADD CHECK ((kind = 'VANISHED') = (other_id IS NULL));
-- An adjustment is a transfer with one side, which keeps it out of every sum of spending or income.
ALTER TABLE expenses ADD CHECK (stage <> 'ADJUSTMENT' OR transfer_id IS NOT NULL);

-- A stage moves no total, so the triggers need not see these rows.
ALTER TABLE expenses DISABLE TRIGGER USER;
UPDATE expenses SET stage = 'EXPECTED' WHERE recurring_id IS NOT NULL;
UPDATE expenses e SET stage = 'CLEARED'
FROM imported_rows r WHERE r.household_id = e.household_id AND r.expense_id = e.id;
ALTER TABLE expenses ENABLE TRIGGER USER;

UPDATE accounts a SET basis = 'UNSET'
WHERE opening_balance = 0
  AND NOT EXISTS (SELECT FROM expenses WHERE household_id = a.household_id AND ac_number = a.ac_number);

-- A negative part goes the other way than its entry.
CREATE OR REPLACE FUNCTION splits_add_up(splits jsonb, total numeric) RETURNS boolean
LANGUAGE sql IMMUTABLE STRICT AS $$
  SELECT count(*) >= 2 AND count(amount) = count(*) AND sum(amount) = total
  FROM jsonb_to_recordset(splits) AS part (amount numeric)
$$;

DROP VIEW expected_monthly_totals;
DROP FUNCTION expense_parts;

-- An expense as one row for each of its parts. No amount is negative.
CREATE FUNCTION expense_parts(text, numeric, jsonb, boolean, text)
RETURNS TABLE (category_id text, amount numeric, is_income boolean, is_transfer boolean)
LANGUAGE sql IMMUTABLE AS $$
  SELECT $1, $2, $4, $5 IS NOT NULL WHERE $3 IS NULL
  UNION ALL
  SELECT part ->> 'categoryId', abs((part ->> 'amount')::numeric),
    $4 <> ((part ->> 'amount')::numeric < 0), part ->> 'transferId' IS NOT NULL
  FROM jsonb_array_elements($3) AS part WHERE $3 IS NOT NULL
$$;

CREATE FUNCTION signed(amount numeric, is_income boolean) RETURNS numeric
LANGUAGE sql IMMUTABLE AS $$ SELECT CASE WHEN is_income THEN amount ELSE -amount END $$;

CREATE OR REPLACE FUNCTION keep_totals() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  sign integer := TG_ARGV[0];
BEGIN
  -- Rows are taken in order, so that two writers seldom each wait for the other.
  INSERT INTO account_totals AS kept
  SELECT household_id, ac_number, is_income, sign * sum(amount), sign * count(*)
  FROM changed WHERE bin_item_id IS NULL
  GROUP BY 1, 2, 3 ORDER BY 1, 2, 3
  ON CONFLICT (household_id, ac_number, is_income)
  DO UPDATE SET amount = kept.amount + excluded.amount, count = kept.count + excluded.count;

  INSERT INTO account_months AS kept
  SELECT household_id, ac_number, date_trunc('month', date::timestamp)::date,
    sign * sum(signed(amount, is_income)),
    sign * coalesce(sum(signed(amount, is_income)) FILTER (WHERE stage < 'CLEARED'), 0), sign * count(*)
  FROM changed WHERE bin_item_id IS NULL
  GROUP BY 1, 2, 3 ORDER BY 1, 2, 3
  ON CONFLICT (household_id, ac_number, month) DO UPDATE SET
    net = kept.net + excluded.net, uncleared = kept.uncleared + excluded.uncleared,
    count = kept.count + excluded.count;

  INSERT INTO monthly_totals AS kept
  SELECT e.household_id, date_trunc('month', e.date::timestamp)::date, e.currency, part.category_id,
    part.is_transfer, part.is_income, sign * sum(part.amount), sign * count(*)
  FROM changed e, expense_parts(e.category_id, e.amount, e.splits, e.is_income, e.transfer_id) part
  WHERE e.bin_item_id IS NULL
  GROUP BY 1, 2, 3, 4, 5, 6 ORDER BY 1, 2, 3, 4, 5, 6
  ON CONFLICT (household_id, month, currency, category_id, is_transfer, is_income)
  DO UPDATE SET amount = kept.amount + excluded.amount, count = kept.count + excluded.count;

  IF sign < 0 THEN
    DELETE FROM account_totals
    WHERE count = 0 AND household_id = ANY (ARRAY(SELECT DISTINCT household_id FROM changed));
    DELETE FROM account_months
    WHERE count = 0 AND household_id = ANY (ARRAY(SELECT DISTINCT household_id FROM changed))
      AND ac_number = ANY (ARRAY(SELECT DISTINCT ac_number FROM changed));
    DELETE FROM monthly_totals
    WHERE count = 0 AND household_id = ANY (ARRAY(SELECT DISTINCT household_id FROM changed))
      AND month = ANY (ARRAY(SELECT DISTINCT date_trunc('month', date::timestamp)::date FROM changed));
  END IF;
  RETURN NULL;
END $$;

CREATE VIEW expected_monthly_totals AS
  SELECT e.household_id, date_trunc('month', e.date::timestamp)::date AS month, e.currency,
    part.category_id COLLATE "C" AS category_id, part.is_transfer, part.is_income,
    sum(part.amount) AS amount, count(*)::integer AS count
  FROM expenses e, expense_parts(e.category_id, e.amount, e.splits, e.is_income, e.transfer_id) part
  WHERE e.bin_item_id IS NULL
  GROUP BY 1, 2, 3, 4, 5, 6;

CREATE VIEW expected_account_months AS
  SELECT household_id, ac_number, date_trunc('month', date::timestamp)::date AS month,
    sum(signed(amount, is_income)) AS net,
    coalesce(sum(signed(amount, is_income)) FILTER (WHERE stage < 'CLEARED'), 0) AS uncleared,
    count(*)::integer AS count
  FROM expenses WHERE bin_item_id IS NULL
  GROUP BY 1, 2, 3;

INSERT INTO account_months TABLE expected_account_months;

-- The sum of the entries that a checkpoint's balance should include.
CREATE FUNCTION movement_until(c checkpoints) RETURNS numeric LANGUAGE plpgsql STABLE AS $$
DECLARE
  first_day date := date_trunc('month', c.date::timestamp)::date;
  moved numeric := (
    SELECT coalesce(sum(net), 0) FROM account_months
    WHERE household_id = c.household_id AND ac_number = c.ac_number AND month < first_day
  ) + (
    SELECT coalesce(sum(signed(amount, is_income)), 0) FROM expenses
    WHERE household_id = c.household_id AND ac_number = c.ac_number AND bin_item_id IS NULL
      AND date BETWEEN first_day AND c.date
  );
BEGIN
  IF c.import_id IS NOT NULL THEN
    -- A statement's balance has nothing pending in it.
    RETURN moved - (
      SELECT coalesce(sum(signed(amount, is_income)), 0) FROM expenses
      WHERE household_id = c.household_id AND ac_number = c.ac_number AND bin_item_id IS NULL
        AND stage = 'PENDING' AND date <= c.date);
  ELSIF c.is_provisional THEN
    -- A member gave it before the day was over, so it lacks what was typed later that day.
    RETURN moved - (
      SELECT coalesce(sum(signed(amount, is_income)), 0) FROM expenses e
      WHERE household_id = c.household_id AND ac_number = c.ac_number AND bin_item_id IS NULL
        AND date = c.date AND id > c.id AND stage NOT IN ('EXPECTED', 'ADJUSTMENT')
        AND NOT EXISTS (
          SELECT FROM imported_rows WHERE household_id = e.household_id AND expense_id = e.id AND is_added));
  END IF;
  RETURN moved;
END $$;

-- What an account held before its first entry: worked back from its anchor, if it has one.
CREATE FUNCTION opening_balance_of(a accounts) RETURNS numeric LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN coalesce((
    SELECT c.amount - movement_until(c) FROM checkpoints c
    WHERE c.household_id = a.household_id AND c.ac_number = a.ac_number AND c.is_anchor LIMIT 1
  ), a.opening_balance);
END $$;
