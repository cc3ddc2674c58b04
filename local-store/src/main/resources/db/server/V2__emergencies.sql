CREATE TABLE alarm (
  id UUID PRIMARY KEY,
  closed_at BIGINT,
  document VARCHAR NOT NULL
);
CREATE INDEX alarm_by_closing ON alarm (closed_at);

CREATE TABLE group_state (
  group_id VARCHAR PRIMARY KEY,
  urgency VARCHAR NOT NULL,
  started_by VARCHAR NOT NULL,
  since BIGINT NOT NULL,
  upgraded BOOLEAN NOT NULL
);

ALTER TABLE parcel ADD COLUMN topic VARCHAR NOT NULL DEFAULT '';
ALTER TABLE parcel ADD COLUMN supersedes BOOLEAN NOT NULL DEFAULT FALSE;
