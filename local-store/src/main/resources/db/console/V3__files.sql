-- A message that offers a file has the offer as JSON in place of payloads. Others have no file_stage.
ALTER TABLE message ADD COLUMN (
  file_offer    VARCHAR,
  file_stage    VARCHAR,
  file_problem  VARCHAR NOT NULL DEFAULT '',
  file_source   VARCHAR NOT NULL DEFAULT '',
  file_streamed BOOLEAN NOT NULL DEFAULT FALSE,
  file_kept     BOOLEAN NOT NULL DEFAULT FALSE,
  downloaded    INTEGER NOT NULL DEFAULT 0,
  furthest      VARCHAR NOT NULL DEFAULT 'SENT'
);

CREATE INDEX message_file ON message (file_stage, seq);
