CREATE TABLE FileRelease (
  id BIGINT NOT NULL PRIMARY KEY,
  fileId VARCHAR(22) NOT NULL REFERENCES MediaFile (id) ON DELETE CASCADE,
  label VARCHAR(50) NOT NULL,
  name VARCHAR(255) NOT NULL,
  notes VARCHAR(10000) NOT NULL,
  prerelease BOOLEAN NOT NULL,
  withdrawn BOOLEAN NOT NULL,
  releasedAt BIGINT NOT NULL,
  changedAt BIGINT NOT NULL,
  sha256 VARCHAR(64) NOT NULL,
  byteCount BIGINT NOT NULL,
  mediaType VARCHAR(150) NOT NULL,
  charset VARCHAR(40) NOT NULL,
  storedWidth INTEGER NOT NULL,
  storedHeight INTEGER NOT NULL,
  orientation INTEGER NOT NULL,
  transparent BOOLEAN NOT NULL,
  takenOn VARCHAR(10) NOT NULL,
  CONSTRAINT UniqueRelease UNIQUE (fileId, label)
);
CREATE INDEX FileReleaseByBlob ON FileRelease (sha256);

-- Of the release that is the present content. The stamp changes with any of the file's releases.
ALTER TABLE MediaFile ADD COLUMN releaseLabel VARCHAR(50) NOT NULL DEFAULT '';
ALTER TABLE MediaFile ADD COLUMN releasedAt BIGINT NOT NULL DEFAULT 0;
ALTER TABLE MediaFile ADD COLUMN withdrawn BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE MediaFile ADD COLUMN releaseStamp VARCHAR(22) NOT NULL DEFAULT '';

ALTER TABLE Download ADD COLUMN releaseLabel VARCHAR(50) NOT NULL DEFAULT '';

ALTER TABLE Event ALTER COLUMN subjectId SET DATA TYPE VARCHAR(100);
