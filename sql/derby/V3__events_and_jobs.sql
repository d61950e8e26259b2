CREATE TABLE Event (
  id BIGINT NOT NULL PRIMARY KEY,
  eventType VARCHAR(40) NOT NULL,
  subjectId VARCHAR(64) NOT NULL,
  happenedAt BIGINT NOT NULL
);

-- What is here already has no events. The unused number 1 tells a follower so.
INSERT INTO Counter SELECT DISTINCT 'Event', 1 FROM Counter WHERE name IN ('Product', 'MediaFile');

CREATE TABLE Job (
  id VARCHAR(40) NOT NULL PRIMARY KEY,
  kind VARCHAR(40) NOT NULL,
  title VARCHAR(255) NOT NULL,
  status VARCHAR(20) NOT NULL,
  done BIGINT NOT NULL,
  total BIGINT NOT NULL,
  failure VARCHAR(1000) NOT NULL,
  dueAt BIGINT NOT NULL,
  repeatMillis BIGINT NOT NULL,
  endedAt BIGINT NOT NULL,
  holder VARCHAR(22) NOT NULL,
  heldUntil BIGINT NOT NULL
);

INSERT INTO Job
  SELECT id, 'import', name, CASE WHEN applied < planned THEN 'WAITING' ELSE 'DONE' END,
    applied, planned, '', createdAt, 0, CASE WHEN applied < planned THEN 0 ELSE createdAt END, '', 0
  FROM ImportJob WHERE planSha256 <> '';
ALTER TABLE ImportJob DROP COLUMN planned;
ALTER TABLE ImportJob DROP COLUMN applied;

-- A sweep took its lease for two hours.
INSERT INTO Job
  SELECT name, name, '', 'WAITING', 0, 0, '', 0, 3600000, heldUntil - 7200000, '', 0 FROM JobLease;
DROP TABLE JobLease;
