-- One row, whose id the store carries too.
CREATE TABLE Installation (
  id VARCHAR(22) NOT NULL PRIMARY KEY
);

CREATE TABLE BlobRelease (
  id VARCHAR(22) NOT NULL PRIMARY KEY,
  sha256 VARCHAR(64) NOT NULL
);
CREATE INDEX ReleaseByBlob ON BlobRelease (sha256);

CREATE TABLE BlobDeletion (
  name VARCHAR(64) NOT NULL PRIMARY KEY,
  attempts INTEGER NOT NULL,
  finished BOOLEAN NOT NULL
);

CREATE TABLE BlobAlias (
  sha256 VARCHAR(64) NOT NULL PRIMARY KEY,
  name VARCHAR(64) NOT NULL
);
