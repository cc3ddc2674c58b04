-- Each row holds the fixes that one bucket of users reported in a few seconds.
CREATE TABLE track_chunk (
  bucket INTEGER NOT NULL,
  stored_at BIGINT NOT NULL,
  fixes BYTEA NOT NULL,
  PRIMARY KEY (bucket, stored_at)
);
