-- An import that is remembered. Its settings are JSON, and the last three texts name the file that it read last.
CREATE TABLE ImportSource (
  id BIGINT NOT NULL PRIMARY KEY,
  settings CLOB NOT NULL,
  demo BOOLEAN NOT NULL,
  dueAt BIGINT NOT NULL,
  checkedAt BIGINT NOT NULL,
  etag VARCHAR(500) NOT NULL,
  lastModified VARCHAR(500) NOT NULL,
  lastFileHash VARCHAR(64) NOT NULL
);

-- A run has the id of its import. Only a held one keeps its sheet, and only one that began has members.
CREATE TABLE SourceRun (
  id VARCHAR(22) NOT NULL PRIMARY KEY,
  sourceId BIGINT NOT NULL REFERENCES ImportSource (id) ON DELETE CASCADE,
  ordinal BIGINT NOT NULL,
  state VARCHAR(10) NOT NULL,
  needsALook BOOLEAN NOT NULL,
  actor VARCHAR(100) NOT NULL,
  createdAt BIGINT NOT NULL,
  changeId BIGINT NOT NULL,
  sheetSha256 VARCHAR(64) NOT NULL,
  findings CLOB NOT NULL,
  members CLOB NOT NULL
);
CREATE INDEX RunBySource ON SourceRun (sourceId, ordinal);
CREATE INDEX RunByState ON SourceRun (state);
CREATE INDEX RunByLook ON SourceRun (needsALook);
CREATE INDEX RunByBlob ON SourceRun (sheetSha256);

-- What a source needs to take up from an import.
ALTER TABLE ImportJob ADD COLUMN parameters CLOB NOT NULL DEFAULT '';
ALTER TABLE ImportJob ADD COLUMN products CLOB NOT NULL DEFAULT '';
