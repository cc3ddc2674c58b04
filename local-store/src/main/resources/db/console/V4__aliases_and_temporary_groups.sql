-- The functional alias that the sender spoke as, and the one by which the recipient was addressed.
ALTER TABLE message ADD COLUMN (
  from_alias VARCHAR,
  to_alias   VARCHAR
);

-- A temporary group leaves the profile when it ends, and its conversation still needs a name.
CREATE TABLE group_name (
  id   VARCHAR PRIMARY KEY,
  name VARCHAR NOT NULL
);
