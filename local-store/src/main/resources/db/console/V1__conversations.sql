-- One user's copy of their traffic on one server. Instants are milliseconds since 1970.

CREATE TABLE setting (
  name    VARCHAR PRIMARY KEY,
  content VARCHAR NOT NULL
);

-- A group, or the other user of a direct conversation. The counters spare the list any scan.
CREATE TABLE conversation (
  peer       VARCHAR PRIMARY KEY,
  is_group   BOOLEAN NOT NULL,
  unread     INTEGER NOT NULL DEFAULT 0,
  last_seq   BIGINT  NOT NULL DEFAULT 0,
  draft      VARCHAR NOT NULL DEFAULT '',
  membership VARCHAR NOT NULL DEFAULT 'UNCHOSEN',
  closed     BOOLEAN NOT NULL DEFAULT FALSE
);

-- seq is the order of arrival here, which no sender's clock can disturb. It leaves gaps for history
-- from the message store, which finds its place by placed_at: the server's time, once that is known.
CREATE TABLE message (
  seq         BIGINT    PRIMARY KEY,
  peer        VARCHAR   NOT NULL,
  is_group    BOOLEAN   NOT NULL,
  sender      VARCHAR   NOT NULL,
  addressee   VARCHAR   NOT NULL,
  message_id  UUID      NOT NULL,
  thread_id   UUID      NOT NULL,
  in_reply_to UUID,
  sent_at     BIGINT    NOT NULL,
  stored_at   BIGINT    NOT NULL,
  placed_at   BIGINT    NOT NULL,
  from_store  BOOLEAN   NOT NULL,
  reports     VARCHAR   NOT NULL,
  payloads    VARBINARY NOT NULL,
  stage       VARCHAR   NOT NULL,
  refusal     VARCHAR,
  recipients  INTEGER,
  delivered   INTEGER   NOT NULL DEFAULT 0,
  read_by     INTEGER   NOT NULL DEFAULT 0,
  in_store    INTEGER   NOT NULL DEFAULT 0,
  expired     INTEGER   NOT NULL DEFAULT 0
);
CREATE UNIQUE INDEX message_identity ON message (message_id, sender);
CREATE INDEX message_stage ON message (stage, peer, seq);
CREATE INDEX message_time ON message (placed_at DESC, seq DESC);
CREATE INDEX conversation_time ON message (peer, placed_at DESC, seq DESC);
-- Paging goes both ways, and each way has an index in its own order.
CREATE INDEX message_forward ON message (peer, seq);
CREATE INDEX message_backward ON message (peer, seq DESC);
CREATE INDEX thread_forward ON message (peer, thread_id, seq);
CREATE INDEX thread_backward ON message (peer, thread_id, seq DESC);

CREATE TABLE thread (
  peer      VARCHAR NOT NULL,
  thread_id UUID    NOT NULL,
  first_seq BIGINT  NOT NULL,
  last_seq  BIGINT  NOT NULL,
  messages  INTEGER NOT NULL,
  PRIMARY KEY (peer, thread_id)
);
CREATE INDEX thread_latest ON thread (peer, last_seq DESC);

-- No foreign key: a third party's copy of a report can come before its message, or without it.
CREATE TABLE receipt (
  message_id  UUID    NOT NULL,
  sender      VARCHAR NOT NULL,
  recipient   VARCHAR NOT NULL,
  state       VARCHAR NOT NULL,
  reported_at BIGINT,
  PRIMARY KEY (message_id, sender, recipient)
);
