-- Every key starts with the household, so no row can refer to another household's.
-- Amounts are exact decimals in whole currency units: 12.50, not 1250.

CREATE EXTENSION IF NOT EXISTS pg_trgm;

CREATE TYPE category_kind AS ENUM ('SPENDING', 'INCOME');
CREATE TYPE schedule_unit AS ENUM ('DAY', 'WEEK', 'MONTH', 'YEAR');

-- A deleted row stays where it is and points here. Deleting the item deletes it for good.
CREATE TABLE bin_items (
  household_id text COLLATE "C" NOT NULL REFERENCES households ON DELETE CASCADE,
  id text COLLATE "C" NOT NULL,
  title text NOT NULL,
  ac_number text COLLATE "C",
  deleted_at timestamp(3) NOT NULL,
  expires_at timestamp(3) NOT NULL,
  PRIMARY KEY (household_id, id)
);

CREATE TABLE accounts (
  household_id text COLLATE "C" NOT NULL REFERENCES households ON DELETE CASCADE,
  ac_number text COLLATE "C" NOT NULL CHECK (ac_number <> ''),
  nick_name text NOT NULL CHECK (nick_name <> ''),
  currency text COLLATE "C" NOT NULL CHECK (currency ~ '^[A-Z]{3}$'),
  opening_balance numeric(38, 4) NOT NULL,
  position integer NOT NULL,
  bin_item_id text COLLATE "C",
  PRIMARY KEY (household_id, ac_number),
  UNIQUE (household_id, ac_number, currency),
  FOREIGN KEY (household_id, bin_item_id) REFERENCES bin_items ON DELETE CASCADE,
  -- In the bin an account goes by a number that nobody can type, which frees its own.
  CHECK ((bin_item_id IS NOT NULL) = (ac_number LIKE '~%'))
);

CREATE TABLE categories (
  household_id text COLLATE "C" NOT NULL REFERENCES households ON DELETE CASCADE,
  id text COLLATE "C" NOT NULL,
  name text NOT NULL CHECK (name <> ''),
  kind category_kind NOT NULL,
  parent_id text COLLATE "C" CHECK (parent_id <> id),
  is_archived boolean NOT NULL,
  PRIMARY KEY (household_id, id),
  UNIQUE NULLS NOT DISTINCT (household_id, parent_id, name),
  FOREIGN KEY (household_id, parent_id) REFERENCES categories
);

CREATE FUNCTION splits_add_up(splits jsonb, total numeric) RETURNS boolean
LANGUAGE sql IMMUTABLE STRICT AS $$
  SELECT count(*) >= 2 AND count(amount) = count(*) AND min(amount) >= 0 AND sum(amount) = total
  FROM jsonb_to_recordset(splits) AS part (amount numeric)
$$;

CREATE TABLE expenses (
  household_id text COLLATE "C" NOT NULL,
  id text COLLATE "C" NOT NULL,
  ac_number text COLLATE "C" NOT NULL,
  currency text COLLATE "C" NOT NULL,
  amount numeric(22, 4) NOT NULL CHECK (amount >= 0 AND amount <> 'NaN'),
  is_income boolean NOT NULL,
  date date NOT NULL CHECK (date BETWEEN '1000-01-01' AND '9999-12-31'),
  remarks text NOT NULL,
  category_id text COLLATE "C",
  -- [{"categoryId", "amount"}]. In the row, so that a check can see that the parts add up.
  splits jsonb,
  tags text[] NOT NULL,
  note text NOT NULL,
  transfer_id text COLLATE "C",
  recurring_id text COLLATE "C",
  created_at timestamp(3) NOT NULL,
  version integer NOT NULL,
  -- Remarks, note and tags without case or accents. Outlay folds them, so no locale matters.
  search_text text NOT NULL,
  idempotency_key text COLLATE "C",
  bin_item_id text COLLATE "C",
  PRIMARY KEY (household_id, id),
  FOREIGN KEY (household_id, ac_number, currency)
    REFERENCES accounts (household_id, ac_number, currency) ON UPDATE CASCADE ON DELETE CASCADE,
  FOREIGN KEY (household_id, category_id) REFERENCES categories,
  FOREIGN KEY (household_id, bin_item_id) REFERENCES bin_items ON DELETE CASCADE,
  CONSTRAINT splits_add_up CHECK (splits_add_up(splits, amount)),
  CONSTRAINT category_or_splits_or_transfer CHECK (num_nonnulls(category_id, splits, transfer_id) <= 1)
);
CREATE INDEX expenses_by_date ON expenses (household_id, date, id) WHERE bin_item_id IS NULL;
CREATE INDEX expenses_by_account ON expenses (household_id, ac_number, date, id);
CREATE INDEX expenses_by_category ON expenses (household_id, category_id, date);
CREATE INDEX expenses_by_amount ON expenses (household_id, amount, date);
CREATE INDEX expenses_by_text ON expenses USING gin (search_text gin_trgm_ops)
  WITH (gin_pending_list_limit = 256);
CREATE INDEX expenses_split ON expenses (household_id, date) WHERE splits IS NOT NULL;
CREATE INDEX expenses_tagged ON expenses (household_id, date) WHERE tags <> '{}';
CREATE INDEX expenses_binned ON expenses (household_id, bin_item_id) WHERE bin_item_id IS NOT NULL;
CREATE UNIQUE INDEX expenses_by_idempotency_key ON expenses (household_id, idempotency_key, is_income)
  WHERE idempotency_key IS NOT NULL;
CREATE INDEX expenses_by_transfer ON expenses (household_id, transfer_id) WHERE transfer_id IS NOT NULL;

CREATE TABLE receipts (
  household_id text COLLATE "C" NOT NULL,
  id text COLLATE "C" NOT NULL,
  expense_id text COLLATE "C" NOT NULL,
  name text NOT NULL,
  media_type text NOT NULL,
  size integer NOT NULL CHECK (size = length(content)),
  content bytea NOT NULL,
  PRIMARY KEY (household_id, id),
  FOREIGN KEY (household_id, expense_id) REFERENCES expenses ON DELETE CASCADE
);
CREATE INDEX receipts_by_expense ON receipts (household_id, expense_id);

CREATE TABLE budgets (
  household_id text COLLATE "C" NOT NULL,
  category_id text COLLATE "C" NOT NULL,
  month date NOT NULL CHECK (extract(day FROM month) = 1),
  amount numeric(22, 4) NOT NULL CHECK (amount >= 0),
  carries_over boolean NOT NULL,
  is_sample boolean NOT NULL DEFAULT false,
  PRIMARY KEY (household_id, category_id, month),
  FOREIGN KEY (household_id, category_id) REFERENCES categories ON DELETE CASCADE
);

CREATE TABLE recurring_entries (
  household_id text COLLATE "C" NOT NULL,
  id text COLLATE "C" NOT NULL,
  ac_number text COLLATE "C" NOT NULL,
  currency text COLLATE "C" NOT NULL,
  amount numeric(22, 4) NOT NULL CHECK (amount >= 0),
  is_income boolean NOT NULL,
  remarks text NOT NULL,
  category_id text COLLATE "C",
  every integer NOT NULL CHECK (every > 0),
  unit schedule_unit NOT NULL,
  start_date date NOT NULL,
  end_date date CHECK (end_date >= start_date),
  last_posted date,
  PRIMARY KEY (household_id, id),
  FOREIGN KEY (household_id, ac_number, currency)
    REFERENCES accounts (household_id, ac_number, currency) ON UPDATE CASCADE ON DELETE CASCADE,
  FOREIGN KEY (household_id, category_id) REFERENCES categories
);

CREATE TABLE rates (
  household_id text COLLATE "C" NOT NULL REFERENCES households ON DELETE CASCADE,
  currency text COLLATE "C" NOT NULL CHECK (currency ~ '^[A-Z]{3}$'),
  date date NOT NULL,
  rate numeric(24, 12) NOT NULL CHECK (rate > 0),
  is_fetched boolean NOT NULL,
  is_sample boolean NOT NULL DEFAULT false,
  PRIMARY KEY (household_id, currency, date)
);

CREATE TABLE samples (
  household_id text COLLATE "C" PRIMARY KEY REFERENCES households ON DELETE CASCADE,
  ac_numbers text[] NOT NULL,
  expense_ids text[] NOT NULL,
  recurring_ids text[] NOT NULL
);
