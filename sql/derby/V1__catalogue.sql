-- Times are milliseconds since 1970 in UTC. Text that is not set is empty, not null.

CREATE TABLE Counter (
  name VARCHAR(40) NOT NULL PRIMARY KEY,
  lastNumber BIGINT NOT NULL
);

CREATE TABLE Account (
  id BIGINT NOT NULL PRIMARY KEY,
  name VARCHAR(100) NOT NULL,
  nameKey VARCHAR(300) NOT NULL UNIQUE,
  passwordHash VARCHAR(200) NOT NULL,
  userRole VARCHAR(10) NOT NULL,
  disabled BOOLEAN NOT NULL,
  createdAt BIGINT NOT NULL
);

CREATE TABLE Credential (
  id BIGINT NOT NULL PRIMARY KEY,
  secretHash VARCHAR(64) NOT NULL UNIQUE,
  accountId BIGINT NOT NULL REFERENCES Account (id) ON DELETE CASCADE,
  kind VARCHAR(10) NOT NULL,
  name VARCHAR(100) NOT NULL,
  createdAt BIGINT NOT NULL,
  expiresAt BIGINT NOT NULL
);

CREATE TABLE SignInAttempt (
  id VARCHAR(22) NOT NULL PRIMARY KEY,
  nameHash VARCHAR(64) NOT NULL,
  address VARCHAR(64) NOT NULL,
  triedAt BIGINT NOT NULL,
  succeeded BOOLEAN NOT NULL
);
CREATE INDEX AttemptByName ON SignInAttempt (nameHash);
CREATE INDEX AttemptByAddress ON SignInAttempt (address);

CREATE TABLE Activity (
  id BIGINT NOT NULL PRIMARY KEY,
  happenedAt BIGINT NOT NULL,
  actor VARCHAR(100) NOT NULL,
  subjectKind VARCHAR(10) NOT NULL,
  subjectId VARCHAR(22) NOT NULL,
  subjectName VARCHAR(255) NOT NULL,
  verb VARCHAR(10) NOT NULL,
  changes VARCHAR(32000) NOT NULL
);
CREATE INDEX ActivityByAge ON Activity (id DESC, subjectKind);

CREATE TABLE Removal (
  id VARCHAR(50) NOT NULL PRIMARY KEY,
  listName VARCHAR(20) NOT NULL,
  subjectId VARCHAR(22) NOT NULL,
  removedAt BIGINT NOT NULL
);
CREATE INDEX RemovalByTime ON Removal (listName, removedAt);

CREATE TABLE SiteLook (
  id BIGINT NOT NULL PRIMARY KEY,
  logoId VARCHAR(22) NOT NULL,
  accent VARCHAR(7) NOT NULL,
  footer VARCHAR(500) NOT NULL,
  enquiryEmail VARCHAR(254) NOT NULL
);

CREATE TABLE BlobClaim (
  id VARCHAR(22) NOT NULL PRIMARY KEY,
  holder VARCHAR(22) NOT NULL,
  sha256 VARCHAR(64) NOT NULL,
  claimedAt BIGINT NOT NULL
);
CREATE INDEX ClaimByBlob ON BlobClaim (sha256);

CREATE TABLE BlobChunk (
  sha256 VARCHAR(64) NOT NULL,
  ordinal BIGINT NOT NULL,
  bytes BLOB(65536) NOT NULL,
  PRIMARY KEY (sha256, ordinal)
);

CREATE TABLE JobLease (
  name VARCHAR(40) NOT NULL PRIMARY KEY,
  holder VARCHAR(22) NOT NULL,
  heldUntil BIGINT NOT NULL
);

CREATE TABLE Folder (
  path VARCHAR(255) NOT NULL PRIMARY KEY
);

CREATE TABLE MediaFile (
  id VARCHAR(22) NOT NULL PRIMARY KEY,
  ordinal BIGINT NOT NULL,
  name VARCHAR(255) NOT NULL,
  nameKey VARCHAR(255) NOT NULL,
  title VARCHAR(255) NOT NULL,
  searchText VARCHAR(600) NOT NULL,
  alt VARCHAR(500) NOT NULL,
  folder VARCHAR(255) NOT NULL,
  sha256 VARCHAR(64) NOT NULL,
  byteCount BIGINT NOT NULL,
  mediaType VARCHAR(150) NOT NULL,
  charset VARCHAR(40) NOT NULL,
  storedWidth INTEGER NOT NULL,
  storedHeight INTEGER NOT NULL,
  orientation INTEGER NOT NULL,
  transparent BOOLEAN NOT NULL,
  takenOn VARCHAR(10) NOT NULL,
  kind VARCHAR(10) NOT NULL,
  visibility VARCHAR(10) NOT NULL,
  visibilityChosen BOOLEAN NOT NULL,
  shareOriginal BOOLEAN NOT NULL,
  edits VARCHAR(2000) NOT NULL,
  logoId VARCHAR(22) NOT NULL,
  logoSha256 VARCHAR(64) NOT NULL,
  uploadedBy VARCHAR(100) NOT NULL,
  createdAt BIGINT NOT NULL,
  contentAt BIGINT NOT NULL,
  earlierContentAt BIGINT NOT NULL,
  retouched BOOLEAN NOT NULL,
  updatedAt BIGINT NOT NULL,
  trashedAt BIGINT NOT NULL,
  pending BOOLEAN NOT NULL,
  demo BOOLEAN NOT NULL
);
CREATE INDEX FileByAge ON MediaFile (ordinal DESC, id, trashedAt, kind, visibility, updatedAt, searchText);
CREATE INDEX FileByName ON MediaFile (nameKey, ordinal, id, trashedAt, kind, visibility);
CREATE INDEX FileBySize ON MediaFile (byteCount DESC, ordinal, id, trashedAt, kind, visibility);
CREATE INDEX FileByUpdate ON MediaFile (updatedAt, id);
CREATE INDEX FileByFolder ON MediaFile (folder, trashedAt);
CREATE INDEX FileByBlob ON MediaFile (sha256);
CREATE INDEX FileByLogo ON MediaFile (logoId);

CREATE TABLE FileVersion (
  id BIGINT NOT NULL PRIMARY KEY,
  fileId VARCHAR(22) NOT NULL REFERENCES MediaFile (id) ON DELETE CASCADE,
  sha256 VARCHAR(64) NOT NULL,
  byteCount BIGINT NOT NULL,
  mediaType VARCHAR(150) NOT NULL,
  charset VARCHAR(40) NOT NULL,
  storedWidth INTEGER NOT NULL,
  storedHeight INTEGER NOT NULL,
  orientation INTEGER NOT NULL,
  transparent BOOLEAN NOT NULL,
  takenOn VARCHAR(10) NOT NULL,
  uploadedBy VARCHAR(100) NOT NULL,
  createdAt BIGINT NOT NULL
);
CREATE INDEX VersionByBlob ON FileVersion (sha256);

CREATE TABLE ShareLink (
  id BIGINT NOT NULL PRIMARY KEY,
  token VARCHAR(22) NOT NULL UNIQUE,
  fileId VARCHAR(22) NOT NULL REFERENCES MediaFile (id) ON DELETE CASCADE,
  name VARCHAR(255) NOT NULL,
  bytesPerSecond BIGINT NOT NULL,
  expiresAt BIGINT NOT NULL,
  revoked BOOLEAN NOT NULL,
  createdBy VARCHAR(100) NOT NULL,
  createdAt BIGINT NOT NULL
);

CREATE TABLE Download (
  id BIGINT NOT NULL PRIMARY KEY,
  fileId VARCHAR(22) NOT NULL REFERENCES MediaFile (id) ON DELETE CASCADE,
  userName VARCHAR(100) NOT NULL,
  address VARCHAR(64) NOT NULL,
  linkId BIGINT NOT NULL,
  outcome VARCHAR(12) NOT NULL,
  firstAt BIGINT NOT NULL,
  lastAt BIGINT NOT NULL,
  bytesSent BIGINT NOT NULL,
  repeats BIGINT NOT NULL
);
CREATE INDEX DownloadByAge ON Download (lastAt DESC, id DESC);

CREATE TABLE Product (
  id BIGINT NOT NULL PRIMARY KEY,
  name VARCHAR(255) NOT NULL,
  sku VARCHAR(100) NOT NULL,
  brand VARCHAR(100) NOT NULL,
  category VARCHAR(255) NOT NULL,
  description VARCHAR(20000) NOT NULL,
  buyUrl VARCHAR(2000) NOT NULL,
  specs VARCHAR(30000) NOT NULL,
  price DECIMAL(14, 2),
  givenPercent DECIMAL(14, 2),
  givenSale DECIMAL(14, 2),
  published BOOLEAN NOT NULL,
  revision BIGINT NOT NULL,
  createdAt BIGINT NOT NULL,
  updatedAt BIGINT NOT NULL,
  trashedAt BIGINT NOT NULL,
  demo BOOLEAN NOT NULL,
  stage INTEGER NOT NULL,
  skuKey VARCHAR(300) CONSTRAINT UniqueSku UNIQUE,
  nameKey VARCHAR(255) NOT NULL,
  brandKey VARCHAR(300) NOT NULL,
  categoryKey VARCHAR(770) NOT NULL,
  searchText VARCHAR(800) NOT NULL,
  centsUp BIGINT NOT NULL,
  centsDown BIGINT NOT NULL
);
-- Each index for an order also holds what the filters read, so a list touches only the rows it shows.
CREATE INDEX ProductByName ON Product (nameKey, id, stage, centsUp, centsDown, brandKey, categoryKey, searchText);
CREATE INDEX ProductByPriceUp ON Product (centsUp, id, stage, brandKey, categoryKey);
CREATE INDEX ProductByPriceDown ON Product (centsDown, id, stage, centsUp, brandKey, categoryKey);
CREATE INDEX ProductByAge ON Product (id DESC, stage, centsUp, brandKey, categoryKey);
CREATE INDEX ProductByUpdate ON Product (updatedAt, id, stage);
CREATE INDEX ProductByBrand ON Product (brandKey, stage, centsUp, brand);
CREATE INDEX ProductByCategory ON Product (categoryKey, stage, centsUp, category);

CREATE TABLE ProductFile (
  id BIGINT NOT NULL PRIMARY KEY,
  productId BIGINT NOT NULL REFERENCES Product (id) ON DELETE CASCADE,
  fileId VARCHAR(22) NOT NULL REFERENCES MediaFile (id) ON DELETE CASCADE,
  shelf VARCHAR(12) NOT NULL,
  ordinal INTEGER NOT NULL
);

CREATE TABLE Resumable (
  id VARCHAR(22) NOT NULL PRIMARY KEY,
  ownerId BIGINT NOT NULL,
  metadata VARCHAR(8000) NOT NULL,
  byteCount BIGINT NOT NULL,
  received BIGINT NOT NULL,
  expiresAt BIGINT NOT NULL,
  receipt VARCHAR(32000) NOT NULL
);

CREATE TABLE ResumablePiece (
  id VARCHAR(22) NOT NULL PRIMARY KEY,
  uploadId VARCHAR(22) NOT NULL REFERENCES Resumable (id) ON DELETE CASCADE,
  startsAt BIGINT NOT NULL,
  sha256 VARCHAR(64) NOT NULL
);
CREATE INDEX PieceByBlob ON ResumablePiece (sha256);

CREATE TABLE ImportJob (
  id VARCHAR(22) NOT NULL PRIMARY KEY,
  startedBy VARCHAR(100) NOT NULL,
  name VARCHAR(255) NOT NULL,
  sheetSha256 VARCHAR(64) NOT NULL,
  planSha256 VARCHAR(64) NOT NULL,
  planned BIGINT NOT NULL,
  applied BIGINT NOT NULL,
  skipped BIGINT NOT NULL,
  planOffset BIGINT NOT NULL,
  summary VARCHAR(2000) NOT NULL,
  createdAt BIGINT NOT NULL
);
