-- The bodies are in the folder "files" beside the database, each under its ID.
CREATE TABLE stored_file (
  id UUID PRIMARY KEY,
  owner VARCHAR NOT NULL,
  size BIGINT NOT NULL,
  hash VARCHAR NOT NULL,
  expires_at BIGINT NOT NULL
);

CREATE TABLE offer (
  id UUID PRIMARY KEY,
  file_id UUID NOT NULL,
  sender VARCHAR NOT NULL,
  target VARCHAR NOT NULL,
  to_group BOOLEAN NOT NULL,
  signalling BYTEA NOT NULL,
  urgency VARCHAR NOT NULL,
  offered_at BIGINT NOT NULL,
  expires_at BIGINT NOT NULL
);

CREATE TABLE offer_recipient (
  offer_id UUID NOT NULL,
  recipient VARCHAR NOT NULL,
  stage VARCHAR NOT NULL,
  PRIMARY KEY (offer_id, recipient)
);
