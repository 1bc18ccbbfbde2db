CREATE TABLE uploads (
  household_id text COLLATE "C" NOT NULL REFERENCES households ON DELETE CASCADE,
  id text COLLATE "C" NOT NULL,
  name text NOT NULL,
  content bytea NOT NULL,
  expires_at timestamp(3) NOT NULL,
  PRIMARY KEY (household_id, id)
);
-- A file is kept for minutes, so compressing it would only cost time.
ALTER TABLE uploads ALTER content SET STORAGE EXTERNAL;

CREATE TABLE imports (
  household_id text COLLATE "C" NOT NULL REFERENCES households ON DELETE CASCADE,
  id text COLLATE "C" NOT NULL,
  name text NOT NULL,
  format text NOT NULL,
  created_at timestamp(3) NOT NULL,
  added integer NOT NULL,
  duplicates integer NOT NULL,
  matched integer NOT NULL,
  ac_numbers text[] NOT NULL,
  category_ids text[] NOT NULL,
  PRIMARY KEY (household_id, id)
);

-- A row as its file had it. It has no key to its expense, because it must outlive it.
CREATE TABLE imported_rows (
  household_id text COLLATE "C" NOT NULL,
  expense_id text COLLATE "C" NOT NULL,
  import_id text COLLATE "C" NOT NULL,
  ac_number text COLLATE "C" NOT NULL,
  date date NOT NULL,
  minor_units bigint NOT NULL,
  text text NOT NULL,
  mark text NOT NULL,
  format text NOT NULL,
  is_added boolean NOT NULL,
  displaced_category_id text COLLATE "C",
  PRIMARY KEY (household_id, expense_id),
  FOREIGN KEY (household_id, ac_number) REFERENCES accounts ON UPDATE CASCADE ON DELETE CASCADE
);
CREATE INDEX imported_rows_by_date ON imported_rows (ac_number, household_id, date);

CREATE TABLE import_memories (
  household_id text COLLATE "C" NOT NULL,
  ac_number text COLLATE "C" NOT NULL,
  layout text COLLATE "C" NOT NULL,
  source text COLLATE "C" NOT NULL,
  answers jsonb NOT NULL,
  PRIMARY KEY (household_id, ac_number, layout, source),
  FOREIGN KEY (household_id, ac_number) REFERENCES accounts ON UPDATE CASCADE ON DELETE CASCADE
);

CREATE TABLE rules (
  household_id text COLLATE "C" NOT NULL REFERENCES households ON DELETE CASCADE,
  id text COLLATE "C" NOT NULL,
  text text NOT NULL,
  ac_number text COLLATE "C",
  is_income boolean,
  min_amount numeric(22, 4) CHECK (min_amount >= 0),
  max_amount numeric(22, 4) CHECK (max_amount >= 0),
  category_id text COLLATE "C",
  tags text[] NOT NULL,
  remarks text NOT NULL,
  PRIMARY KEY (household_id, id),
  FOREIGN KEY (household_id, ac_number) REFERENCES accounts ON UPDATE CASCADE ON DELETE CASCADE,
  FOREIGN KEY (household_id, category_id) REFERENCES categories
);
