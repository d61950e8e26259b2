-- The owner's icon, typeface and style sheet. The menu and the featured products have one item a line.
ALTER TABLE SiteLook ADD COLUMN iconId VARCHAR(22) NOT NULL DEFAULT '';
ALTER TABLE SiteLook ADD COLUMN typeface VARCHAR(20) NOT NULL DEFAULT '';
ALTER TABLE SiteLook ADD COLUMN styleSheet TEXT NOT NULL DEFAULT '';
ALTER TABLE SiteLook ADD COLUMN menu TEXT NOT NULL DEFAULT '';
ALTER TABLE SiteLook ADD COLUMN featured TEXT NOT NULL DEFAULT '';

-- What staff have set for a category. Its id is the hash of its folded path.
CREATE TABLE CategoryPage (
  id VARCHAR(64) NOT NULL PRIMARY KEY,
  category VARCHAR(255) NOT NULL,
  imageId VARCHAR(22) NOT NULL,
  ordinal INTEGER,
  demo BOOLEAN NOT NULL,
  content TEXT NOT NULL
);
CREATE INDEX CategoryPageByImage ON CategoryPage (imageId);

-- The renames of categories, by which their former addresses go on working. A merge that is undone is not in force.
CREATE TABLE CategoryMove (
  id BIGINT NOT NULL PRIMARY KEY,
  fromPath VARCHAR(260) NOT NULL,
  toPath VARCHAR(260) NOT NULL,
  changeId BIGINT NOT NULL,
  merged BOOLEAN NOT NULL,
  inForce BOOLEAN NOT NULL
);

-- An address of the former site. One from an import leads to a product, and a typed one to its target.
CREATE TABLE OldAddress (
  id BIGINT NOT NULL PRIMARY KEY,
  addressKey VARCHAR(64) NOT NULL UNIQUE,
  address VARCHAR(2000) NOT NULL,
  searchText VARCHAR(2000) NOT NULL,
  target VARCHAR(2000) NOT NULL,
  productId BIGINT REFERENCES Product (id) ON DELETE CASCADE
);
CREATE INDEX OldAddressByProduct ON OldAddress (productId);

-- How often an address has been asked for in vain.
CREATE TABLE MissedAddress (
  id VARCHAR(64) NOT NULL PRIMARY KEY,
  address VARCHAR(2000) NOT NULL,
  hits BIGINT NOT NULL,
  lastDay BIGINT NOT NULL
);
