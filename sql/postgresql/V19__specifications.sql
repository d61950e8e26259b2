-- What staff have said of specifications, as JSON: a name's definition, an alias, or a category's layout.
CREATE TABLE SpecSetting (
  id VARCHAR(80) NOT NULL PRIMARY KEY,
  kind VARCHAR(10) NOT NULL,
  changeId BIGINT NOT NULL,
  inForce BOOLEAN NOT NULL,
  content VARCHAR(16000) NOT NULL
);

-- How often visitors have filtered a category by a specification.
CREATE TABLE FilterUse (
  id VARCHAR(64) NOT NULL PRIMARY KEY,
  category VARCHAR(1000) NOT NULL,
  name VARCHAR(400) NOT NULL,
  uses BIGINT NOT NULL,
  lastDay BIGINT NOT NULL
);
