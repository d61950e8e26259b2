CREATE TABLE Event (
  id BIGINT NOT NULL PRIMARY KEY,
  eventType VARCHAR(40) NOT NULL,
  subjectId VARCHAR(64) NOT NULL,
  happenedAt BIGINT NOT NULL
);

-- What is here already has no events. The unused number 1 tells a follower so.
INSERT INTO Counter SELECT DISTINCT 'Event', 1 FROM Counter WHERE name IN ('Product', 'MediaFile');
