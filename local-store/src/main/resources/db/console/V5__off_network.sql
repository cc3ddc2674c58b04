-- Null for a message that went through a server. Otherwise, whether the message store has it yet.
ALTER TABLE message ADD COLUMN off_network VARCHAR;
CREATE INDEX message_off_network ON message (off_network, seq);

-- An alarm that was heard off-network, and that no server has.
ALTER TABLE alarm ADD COLUMN off_network BOOLEAN NOT NULL DEFAULT FALSE;
