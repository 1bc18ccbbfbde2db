-- One table of tallies takes the place of three of totals. docs/database.md explains it.

DROP FUNCTION keep_totals CASCADE;
DROP VIEW expected_account_totals, expected_account_months, expected_monthly_totals;
DROP TABLE account_totals, account_months, monthly_totals;

-- A filter can ask only whether the JSON contains something, so each part says which way it goes.
UPDATE expenses SET splits = (
  SELECT jsonb_agg('{"isReversed": false}' || part ORDER BY place)
  FROM jsonb_array_elements(splits) WITH ORDINALITY AS parts (part, place))
WHERE splits IS NOT NULL;

-- A long import stores its new payees last.
ALTER TABLE expenses ALTER CONSTRAINT expenses_household_id_payee_id_fkey DEFERRABLE;

CREATE TYPE tally_list AS ENUM ('ACCOUNT', 'UNCLEARED', 'CATEGORY', 'PAYEE', 'TAG', 'REVIEW');
CREATE TYPE tally_span AS ENUM ('DAY', 'MONTH', 'EVER');
CREATE TYPE flow AS ENUM ('SPENDING', 'INCOME', 'TRANSFER');

CREATE TABLE tallies (
  household_id text COLLATE "C" NOT NULL REFERENCES households ON DELETE CASCADE,
  list tally_list NOT NULL,
  span tally_span NOT NULL,
  key text COLLATE "C" NOT NULL,
  date date NOT NULL,
  currency text COLLATE "C" NOT NULL,
  flow flow NOT NULL,
  is_income boolean NOT NULL,
  category_id text COLLATE "C",
  count bigint NOT NULL,
  flow_count bigint NOT NULL,
  amount numeric(38, 4) NOT NULL,
  worth numeric(62, 16) NOT NULL,
  -- This also holds the parts of a split to real categories.
  FOREIGN KEY (household_id, category_id) REFERENCES categories
) WITH (autovacuum_vacuum_scale_factor = 0.02);
CREATE INDEX tallies_by_key ON tallies (household_id, list, span, key, date);
CREATE INDEX tallies_by_date ON tallies (household_id, list, span, date, key);

-- An entry's parts, each with how it counts in reports and what it is worth at its day's rate.
CREATE FUNCTION parts_of(e expenses)
RETURNS TABLE (category_id text, parent_id text, flow flow, is_income boolean, amount numeric, worth numeric)
LANGUAGE sql STABLE AS $$
  SELECT part.category_id, c.parent_id,
    CASE WHEN part.is_transfer THEN 'TRANSFER'::flow
      WHEN coalesce(c.kind = 'INCOME', part.is_income) THEN 'INCOME' ELSE 'SPENDING' END,
    part.is_income, part.amount, part.amount * coalesce((
      SELECT rate FROM rates
      WHERE household_id = e.household_id AND currency = e.currency AND date <= e.date
      ORDER BY date DESC LIMIT 1), 0)
  FROM expense_parts(e.category_id, e.amount, e.splits, e.is_income, e.transfer_id) part
    LEFT JOIN LATERAL (
      SELECT kind, parent_id FROM categories WHERE household_id = e.household_id AND id = part.category_id LIMIT 1
    ) c ON true
  OFFSET 0
$$;

-- Each part of an entry, once for each list that it is in. To keep a new figure, add its list here.
CREATE FUNCTION listings_of(e expenses) RETURNS TABLE (
  list tally_list, span tally_span, key text, flow flow, is_income boolean, amount numeric, worth numeric)
LANGUAGE sql STABLE AS $$
  SELECT list, span, key, flow, is_income, amount, worth
  FROM parts_of(e) part, LATERAL (
    VALUES
      ('ACCOUNT'::tally_list, 'EVER'::tally_span, e.ac_number),
      ('ACCOUNT', 'MONTH', e.ac_number),
      ('ACCOUNT', 'DAY', e.ac_number),
      ('UNCLEARED', 'EVER', CASE WHEN e.stage < 'CLEARED' THEN e.ac_number END),
      ('CATEGORY', 'MONTH', CASE WHEN flow <> 'TRANSFER' THEN coalesce(part.category_id, '') END),
      ('CATEGORY', 'MONTH', part.parent_id),
      ('PAYEE', 'MONTH', e.payee_id),
      ('REVIEW', 'MONTH', CASE WHEN e.needs_review AND e.transfer_id IS NULL THEN '' END)
    UNION ALL SELECT 'TAG', 'MONTH', tag FROM unnest(e.tags) tag WHERE e.tags <> '{}'
  ) lists (list, span, key)
  WHERE key IS NOT NULL
$$;

-- What an entry adds to the tallies.
CREATE FUNCTION tallies_of(e expenses) RETURNS SETOF tallies LANGUAGE sql STABLE AS $$
  SELECT e.household_id, list, span, key,
    CASE span WHEN 'DAY' THEN e.date WHEN 'MONTH' THEN date_trunc('month', e.date::timestamp)::date ELSE '-infinity' END,
    e.currency, flow, is_income, CASE list WHEN 'CATEGORY' THEN nullif(key, '') END,
    count, count_in_flow, amount, CASE span WHEN 'MONTH' THEN worth ELSE 0 END
  FROM (
    SELECT *, (e.splits IS NULL)::int AS count, (e.splits IS NULL)::int AS count_in_flow FROM listings_of(e)
    UNION ALL
    -- However many parts a split has in a list, it counts once there, and once in each of their flows.
    SELECT list, span, key, flow, e.is_income, 0, 0,
      (row_number() OVER (PARTITION BY list, span, key ORDER BY flow) = 1)::int, (flow <> 'TRANSFER')::int
    FROM listings_of(e) WHERE e.splits IS NOT NULL GROUP BY list, span, key, flow
  ) added
  WHERE e.bin_item_id IS NULL
$$;

-- A writer replaces the rows that it changes. It skips those that another writer holds, and adds a
-- row beside them, so a save never waits for an import. Readers add up the rows that they find.
-- The plan is made once, perhaps while the table is nearly empty, so it must use the index.
CREATE FUNCTION keep_tallies() RETURNS trigger LANGUAGE plpgsql
SET enable_seqscan = off SET plan_cache_mode = force_generic_plan SET jit = off AS $$
DECLARE
  sign integer := TG_ARGV[0];
BEGIN
  PERFORM pg_advisory_xact_lock_shared(hashtextextended('household ' || household_id, 0))
  FROM changed GROUP BY household_id;

  WITH change AS (
    SELECT t.household_id, list, span, key, t.date, t.currency, flow, t.is_income, t.category_id,
      sign * sum(count) AS count, sign * sum(flow_count) AS flow_count,
      sign * sum(t.amount) AS amount, sign * sum(worth) AS worth
    FROM changed e, tallies_of(e) t GROUP BY 1, 2, 3, 4, 5, 6, 7, 8, 9
  ), replaced AS (
    DELETE FROM tallies WHERE ctid = ANY (ARRAY(
      SELECT free.ctid FROM change c, LATERAL (
        SELECT ctid FROM tallies
        WHERE (household_id, list, span, key, date, currency, flow, is_income)
          = (c.household_id, c.list, c.span, c.key, c.date, c.currency, c.flow, c.is_income)
        FOR UPDATE SKIP LOCKED) free))
    RETURNING *
  )
  INSERT INTO tallies
  SELECT household_id, list, span, key, date, currency, flow, is_income, category_id,
    sum(count), sum(flow_count), sum(amount), sum(worth)
  FROM (TABLE change UNION ALL TABLE replaced) together GROUP BY 1, 2, 3, 4, 5, 6, 7, 8, 9
  HAVING (sum(count), sum(flow_count), sum(amount), sum(worth)) <> (0, 0, 0, 0);
  RETURN NULL;
END $$;

CREATE TRIGGER tallies_insert AFTER INSERT ON expenses
  REFERENCING NEW TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION keep_tallies('1');
CREATE TRIGGER tallies_update_new AFTER UPDATE ON expenses
  REFERENCING NEW TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION keep_tallies('1');
CREATE TRIGGER tallies_update_old AFTER UPDATE ON expenses
  REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION keep_tallies('-1');
CREATE TRIGGER tallies_delete AFTER DELETE ON expenses
  REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION keep_tallies('-1');

-- Works a household's tallies out afresh: all of them, or those of one currency from a month on.
CREATE FUNCTION retally(household text, code text = NULL, since date = '-infinity') RETURNS void
LANGUAGE plpgsql SET plan_cache_mode = force_custom_plan SET jit = off AS $$
BEGIN
  PERFORM pg_advisory_xact_lock(hashtextextended('household ' || household, 0));
  DELETE FROM tallies WHERE household_id = household AND currency = coalesce(code, currency) AND date >= since;
  INSERT INTO tallies
  SELECT t.household_id, list, span, key, t.date, t.currency, flow, t.is_income, t.category_id,
    sum(count), sum(flow_count), sum(t.amount), sum(worth)
  FROM expenses e, tallies_of(e) t
  WHERE e.household_id = household AND e.bin_item_id IS NULL AND e.currency = coalesce(code, e.currency)
    AND e.date >= since AND t.date >= since
  GROUP BY 1, 2, 3, 4, 5, 6, 7, 8, 9;
END $$;

-- Tallies also rest on rates, and on each category's kind and parent.
CREATE FUNCTION retally_for_rates() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM retally(household_id, currency, date_trunc('month', min(date)::timestamp)::date)
  FROM changed GROUP BY household_id, currency;
  RETURN NULL;
END $$;

CREATE TRIGGER tallies_insert AFTER INSERT ON rates
  REFERENCING NEW TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION retally_for_rates();
CREATE TRIGGER tallies_update_new AFTER UPDATE ON rates
  REFERENCING NEW TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION retally_for_rates();
CREATE TRIGGER tallies_update_old AFTER UPDATE ON rates
  REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION retally_for_rates();
CREATE TRIGGER tallies_delete AFTER DELETE ON rates
  REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION retally_for_rates();

CREATE FUNCTION retally_for_categories() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM retally(household_id) FROM before JOIN after USING (household_id, id)
  WHERE (before.kind, before.parent_id) IS DISTINCT FROM (after.kind, after.parent_id) AND EXISTS (
    SELECT FROM tallies WHERE household_id = after.household_id AND list = 'CATEGORY' AND span = 'MONTH' AND key = after.id)
  GROUP BY household_id;
  RETURN NULL;
END $$;

CREATE TRIGGER tallies_update AFTER UPDATE ON categories
  REFERENCING OLD TABLE AS before NEW TABLE AS after FOR EACH STATEMENT EXECUTE FUNCTION retally_for_categories();

-- Two writers may have left rows that cancel out. Those must not keep an unused category alive.
CREATE FUNCTION forget_empty_tallies() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM tallies WHERE (household_id, list, span, key) = (OLD.household_id, 'CATEGORY', 'MONTH', OLD.id) AND 0 = (
    SELECT sum(count) FROM tallies WHERE (household_id, list, span, key) = (OLD.household_id, 'CATEGORY', 'MONTH', OLD.id));
  RETURN OLD;
END $$;

CREATE TRIGGER tallies_delete BEFORE DELETE ON categories FOR EACH ROW EXECUTE FUNCTION forget_empty_tallies();

-- Where the tallies differ from the entries. `outlay doctor` expects no rows.
CREATE VIEW wrong_tallies AS
  SELECT household_id, list, span, key, date, currency, flow, is_income FROM (
    SELECT *, 1 AS sign FROM tallies UNION ALL SELECT t.*, -1 FROM expenses e, tallies_of(e) t
  ) together GROUP BY 1, 2, 3, 4, 5, 6, 7, 8
  HAVING (sum(sign * count), sum(sign * flow_count), sum(sign * amount), sum(sign * worth)) <> (0, 0, 0, 0);

SELECT retally(id) FROM households;

-- The sum of the entries that a checkpoint's balance should include.
CREATE OR REPLACE FUNCTION movement_until(c checkpoints) RETURNS numeric LANGUAGE plpgsql STABLE
SET enable_seqscan = off SET plan_cache_mode = force_generic_plan AS $$
DECLARE
  first_day date := date_trunc('month', c.date::timestamp)::date;
  moved numeric := (
    SELECT coalesce(sum(signed(amount, is_income)), 0) FROM tallies
    WHERE (household_id, list, span, key) = (c.household_id, 'ACCOUNT', 'MONTH', c.ac_number) AND date < first_day
  ) + (
    SELECT coalesce(sum(signed(amount, is_income)), 0) FROM tallies
    WHERE (household_id, list, span, key) = (c.household_id, 'ACCOUNT', 'DAY', c.ac_number)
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
