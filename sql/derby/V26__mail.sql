-- Mail that waits. It names only what it is about, and is written when it is sent.
CREATE TABLE WaitingMail (
  id BIGINT NOT NULL PRIMARY KEY,
  kind VARCHAR(20) NOT NULL,
  about VARCHAR(254) NOT NULL,
  createdAt BIGINT NOT NULL,
  dueAt BIGINT NOT NULL,
  failures INTEGER NOT NULL,
  failure VARCHAR(500) NOT NULL
);
CREATE INDEX WaitingMailByTime ON WaitingMail (dueAt);

-- Has its one row from a restore until an admin lets mail go out.
CREATE TABLE MailPause (id BIGINT NOT NULL PRIMARY KEY);

-- A link that sets a password. Its id is the hash of its secret.
CREATE TABLE PasswordLink (
  id VARCHAR(64) NOT NULL PRIMARY KEY,
  accountId BIGINT NOT NULL,
  expiresAt BIGINT NOT NULL
);
