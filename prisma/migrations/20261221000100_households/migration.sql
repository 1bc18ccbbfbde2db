-- Ids are ULIDs, compared byte by byte so that they sort by creation. Timestamps are UTC.

CREATE TYPE member_role AS ENUM ('VIEWER', 'EDITOR', 'OWNER');
CREATE TYPE theme AS ENUM ('SYSTEM', 'LIGHT', 'DARK');
CREATE TYPE token_kind AS ENUM ('ACCESS', 'REFRESH');
CREATE TYPE activity_action AS ENUM ('CREATED', 'CHANGED', 'DELETED', 'RESTORED');

CREATE TABLE households (
  id text COLLATE "C" PRIMARY KEY,
  name text NOT NULL CHECK (name <> ''),
  currency text COLLATE "C" NOT NULL CHECK (currency ~ '^[A-Z]{3}$'),
  time_zone text NOT NULL,
  fetches_rates boolean NOT NULL
);

CREATE TABLE members (
  id text COLLATE "C" PRIMARY KEY,
  household_id text COLLATE "C" NOT NULL REFERENCES households ON DELETE CASCADE,
  email text COLLATE "C" NOT NULL UNIQUE CHECK (email LIKE '_%@_%'),
  name text NOT NULL CHECK (name <> ''),
  role member_role NOT NULL,
  locale text,
  theme theme NOT NULL DEFAULT 'SYSTEM',
  password_hash text NOT NULL,
  totp_secret text,
  has_two_step boolean NOT NULL DEFAULT false CHECK (NOT has_two_step OR totp_secret IS NOT NULL),
  last_time_step integer NOT NULL DEFAULT 0,
  recovery_code_hashes text[] NOT NULL DEFAULT '{}',
  UNIQUE (household_id, id)
);

CREATE TABLE invitations (
  household_id text COLLATE "C" NOT NULL REFERENCES households ON DELETE CASCADE,
  id text COLLATE "C" NOT NULL,
  token_hash text COLLATE "C" NOT NULL UNIQUE,
  role member_role NOT NULL,
  invited_by text COLLATE "C" NOT NULL,
  expires_at timestamp(3) NOT NULL,
  PRIMARY KEY (household_id, id),
  FOREIGN KEY (household_id, invited_by) REFERENCES members (household_id, id) ON DELETE CASCADE
);

CREATE TABLE sessions (
  id text COLLATE "C" PRIMARY KEY,
  household_id text COLLATE "C" NOT NULL,
  member_id text COLLATE "C" NOT NULL,
  is_api_token boolean NOT NULL,
  name text NOT NULL,
  is_read_only boolean NOT NULL,
  created_at timestamp(3) NOT NULL,
  refreshed_at timestamp(3) NOT NULL,
  UNIQUE (household_id, id),
  FOREIGN KEY (household_id, member_id) REFERENCES members (household_id, id) ON DELETE CASCADE
);
CREATE INDEX sessions_by_member ON sessions (member_id);

CREATE TABLE tokens (
  hash text COLLATE "C" PRIMARY KEY,
  household_id text COLLATE "C" NOT NULL,
  session_id text COLLATE "C" NOT NULL,
  kind token_kind NOT NULL,
  expires_at timestamp(3),
  used_at timestamp(3),
  FOREIGN KEY (household_id, session_id) REFERENCES sessions (household_id, id) ON DELETE CASCADE
);
CREATE INDEX tokens_by_session ON tokens (session_id);

-- The one table with no household: it also counts attempts on emails that belong to nobody.
CREATE TABLE sign_in_attempts (
  key text COLLATE "C" PRIMARY KEY,
  count integer NOT NULL,
  expires_at timestamp(3) NOT NULL
);

CREATE TABLE activity (
  household_id text COLLATE "C" NOT NULL REFERENCES households ON DELETE CASCADE,
  id text COLLATE "C" NOT NULL,
  at timestamp(3) NOT NULL,
  -- Null for what Outlay did by itself. It is no key, as the entry outlives the member.
  member_id text COLLATE "C",
  member_name text NOT NULL,
  action activity_action NOT NULL,
  subject text NOT NULL,
  title text NOT NULL,
  changes jsonb NOT NULL,
  PRIMARY KEY (household_id, id)
);

CREATE TABLE idempotency_keys (
  household_id text COLLATE "C" NOT NULL REFERENCES households ON DELETE CASCADE,
  kind text COLLATE "C" NOT NULL,
  key text COLLATE "C" NOT NULL,
  made_id text COLLATE "C" NOT NULL,
  PRIMARY KEY (household_id, kind, key)
);
