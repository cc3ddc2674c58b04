-- The alarms as last heard of. One is read and written whole, so it is one JSON document.
CREATE TABLE alarm (
  id        UUID PRIMARY KEY,
  closed_at BIGINT,
  document  VARCHAR NOT NULL
);

ALTER TABLE message ADD COLUMN (
  urgency VARCHAR NOT NULL DEFAULT 'NORMAL',
  alert   BOOLEAN NOT NULL DEFAULT FALSE
);
CREATE INDEX message_sender ON message (sender, seq DESC);
