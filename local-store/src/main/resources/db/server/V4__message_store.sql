-- Small records that are read and written whole, as JSON: accounts, folders, holds and the like.
CREATE TABLE document (
  kind VARCHAR NOT NULL,
  name VARCHAR NOT NULL,
  json VARCHAR NOT NULL,
  PRIMARY KEY (kind, name)
);

CREATE TABLE store_state (last_change BIGINT NOT NULL, horizon BIGINT NOT NULL);
INSERT INTO store_state VALUES (0, 0);

-- It needs no other index: the search index says which numbers to read.
CREATE TABLE stored_body (
  number BIGINT PRIMARY KEY,
  at_millis BIGINT NOT NULL,
  sender VARCHAR,
  sender_name VARCHAR,
  target VARCHAR NOT NULL,
  target_name VARCHAR NOT NULL,
  to_group BOOLEAN NOT NULL,
  is_event BOOLEAN NOT NULL,
  urgency VARCHAR NOT NULL,
  alert BOOLEAN NOT NULL,
  head BYTEA NOT NULL,
  payloads BYTEA NOT NULL,
  lossless BOOLEAN NOT NULL,
  uploaded_by INTEGER NOT NULL,
  file_id UUID,
  holders BYTEA NOT NULL,
  waiting BYTEA NOT NULL,
  withdrawn BOOLEAN NOT NULL
);

CREATE TABLE filing (
  changed BIGINT PRIMARY KEY,
  account INTEGER NOT NULL,
  id BIGINT NOT NULL,
  body BIGINT NOT NULL,
  folder VARCHAR NOT NULL,
  flags VARCHAR NOT NULL,
  UNIQUE (account, id)
);
CREATE INDEX filing_by_body ON filing (body, account);
CREATE INDEX filing_by_folder ON filing (folder, account);

CREATE TABLE tombstone (
  changed BIGINT PRIMARY KEY,
  id BIGINT NOT NULL,
  body BIGINT NOT NULL,
  accounts BYTEA NOT NULL
);

CREATE TABLE kept_file (
  body BIGINT PRIMARY KEY,
  id UUID NOT NULL,
  owner VARCHAR NOT NULL,
  size BIGINT NOT NULL,
  hash VARCHAR NOT NULL,
  expires_at BIGINT NOT NULL
);
CREATE INDEX kept_file_by_id ON kept_file (id);

ALTER TABLE sent_message ADD COLUMN stored_as BIGINT NOT NULL DEFAULT 0;
DROP INDEX sent_message_by_age;
CREATE INDEX sent_message_by_body ON sent_message (stored_as, accepted_at);
