-- Balances and monthly totals are kept by a trigger, in the transaction of the entry. Their cost
-- does not grow with the ledger, and no way of writing an expense can forget them.

CREATE TABLE account_totals (
  household_id text COLLATE "C" NOT NULL REFERENCES households ON DELETE CASCADE,
  ac_number text COLLATE "C" NOT NULL,
  is_income boolean NOT NULL,
  amount numeric(38, 4) NOT NULL,
  count integer NOT NULL,
  PRIMARY KEY (household_id, ac_number, is_income)
) WITH (fillfactor = 50);

CREATE TABLE monthly_totals (
  household_id text COLLATE "C" NOT NULL REFERENCES households ON DELETE CASCADE,
  month date NOT NULL,
  currency text COLLATE "C" NOT NULL,
  category_id text COLLATE "C",
  is_transfer boolean NOT NULL,
  is_income boolean NOT NULL,
  amount numeric(38, 4) NOT NULL,
  count integer NOT NULL,
  UNIQUE NULLS NOT DISTINCT (household_id, month, currency, category_id, is_transfer, is_income),
  -- This also holds the parts of a split to real categories.
  FOREIGN KEY (household_id, category_id) REFERENCES categories
) WITH (fillfactor = 80);

-- An expense as one row for each category that it is in.
CREATE FUNCTION expense_parts(text, numeric, jsonb) RETURNS TABLE (category_id text, amount numeric)
LANGUAGE sql IMMUTABLE AS $$
  SELECT $1, $2 WHERE $3 IS NULL
  UNION ALL
  SELECT part ->> 'categoryId', (part ->> 'amount')::numeric
  FROM jsonb_array_elements($3) AS part WHERE $3 IS NOT NULL
$$;

CREATE FUNCTION keep_totals() RETURNS trigger LANGUAGE plpgsql AS $$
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

  INSERT INTO monthly_totals AS kept
  SELECT e.household_id, date_trunc('month', e.date::timestamp)::date, e.currency, part.category_id,
    e.transfer_id IS NOT NULL, e.is_income, sign * sum(part.amount), sign * count(*)
  FROM changed e, expense_parts(e.category_id, e.amount, e.splits) part WHERE e.bin_item_id IS NULL
  GROUP BY 1, 2, 3, 4, 5, 6 ORDER BY 1, 2, 3, 4, 5, 6
  ON CONFLICT (household_id, month, currency, category_id, is_transfer, is_income)
  DO UPDATE SET amount = kept.amount + excluded.amount, count = kept.count + excluded.count;

  IF sign < 0 THEN
    DELETE FROM account_totals
    WHERE count = 0 AND household_id = ANY (ARRAY(SELECT DISTINCT household_id FROM changed));
    DELETE FROM monthly_totals
    WHERE count = 0 AND household_id = ANY (ARRAY(SELECT DISTINCT household_id FROM changed))
      AND month = ANY (ARRAY(SELECT DISTINCT date_trunc('month', date::timestamp)::date FROM changed));
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER totals_insert AFTER INSERT ON expenses
  REFERENCING NEW TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION keep_totals('1');
-- Triggers fire in the order of their names: an update adds its new rows, then takes the old away.
CREATE TRIGGER totals_update_new AFTER UPDATE ON expenses
  REFERENCING NEW TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION keep_totals('1');
CREATE TRIGGER totals_update_old AFTER UPDATE ON expenses
  REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION keep_totals('-1');
CREATE TRIGGER totals_delete AFTER DELETE ON expenses
  REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION keep_totals('-1');

-- What the two tables should hold, column for column. `outlay doctor` compares them.
CREATE VIEW expected_account_totals AS
  SELECT household_id, ac_number, is_income, sum(amount) AS amount, count(*)::integer AS count
  FROM expenses WHERE bin_item_id IS NULL
  GROUP BY 1, 2, 3;

CREATE VIEW expected_monthly_totals AS
  SELECT e.household_id, date_trunc('month', e.date::timestamp)::date AS month, e.currency,
    part.category_id COLLATE "C" AS category_id, e.transfer_id IS NOT NULL AS is_transfer, e.is_income,
    sum(part.amount) AS amount, count(*)::integer AS count
  FROM expenses e, expense_parts(e.category_id, e.amount, e.splits) part WHERE e.bin_item_id IS NULL
  GROUP BY 1, 2, 3, 4, 5, 6;
