-- Times are milliseconds since 1970 UTC. Identities are SIP URIs.

-- The last batch that was committed, so that one whose outcome is unknown can be retried.
CREATE TABLE last_batch (id UUID NOT NULL);
INSERT INTO last_batch VALUES ('00000000-0000-0000-0000-000000000000');

CREATE TABLE site_entry (
  place BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  kind VARCHAR NOT NULL,
  name VARCHAR NOT NULL,
  document VARCHAR NOT NULL,
  fingerprint BYTEA NOT NULL,
  verifiers BYTEA NOT NULL,
  UNIQUE (kind, name)
);

CREATE TABLE journal (
  line BIGINT PRIMARY KEY,
  at_millis BIGINT NOT NULL,
  actor VARCHAR,
  action VARCHAR NOT NULL,
  subject VARCHAR NOT NULL,
  reason VARCHAR NOT NULL,
  hash VARCHAR NOT NULL
);

CREATE TABLE journal_head (
  line BIGINT NOT NULL,
  hash VARCHAR NOT NULL
);
INSERT INTO journal_head VALUES (0, REPEAT('0', 64));

CREATE TABLE affiliation (
  user_id VARCHAR NOT NULL,
  client_id VARCHAR NOT NULL,
  group_id VARCHAR NOT NULL,
  PRIMARY KEY (user_id, client_id, group_id)
);

CREATE TABLE parcel (
  id BIGINT PRIMARY KEY,
  urgency VARCHAR NOT NULL,
  priority INTEGER NOT NULL,
  expires_at BIGINT NOT NULL,
  service VARCHAR NOT NULL,
  content_type VARCHAR NOT NULL,
  content BYTEA NOT NULL,
  returnable BOOLEAN NOT NULL,
  recipients VARCHAR NOT NULL,
  recipient_count INTEGER NOT NULL
);

-- A bit for each recipient who is done with the parcel, and when the last of them was.
CREATE TABLE parcel_progress (
  parcel_id BIGINT PRIMARY KEY,
  done BYTEA NOT NULL,
  settled_at BIGINT
);
CREATE INDEX parcel_progress_by_settling ON parcel_progress (settled_at);

CREATE TABLE sent_message (
  id BIGINT PRIMARY KEY,
  sender VARCHAR NOT NULL,
  digest BIGINT NOT NULL, -- of the sender and the message ID
  target VARCHAR NOT NULL,
  to_group BOOLEAN NOT NULL,
  signalling BYTEA NOT NULL,
  accepted_at BIGINT NOT NULL,
  listed VARCHAR NOT NULL,
  unlisted VARCHAR NOT NULL
);
CREATE INDEX sent_message_by_digest ON sent_message (digest);
CREATE INDEX sent_message_by_age ON sent_message (accepted_at);

CREATE TABLE report (
  message_key BIGINT NOT NULL,
  author VARCHAR NOT NULL,
  disposition VARCHAR NOT NULL,
  at_millis BIGINT NOT NULL,
  passed_on BOOLEAN NOT NULL,
  PRIMARY KEY (message_key, author, disposition)
);
CREATE INDEX report_by_passed_on ON report (passed_on);
