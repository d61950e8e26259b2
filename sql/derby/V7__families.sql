-- A product's further fields. A variant's row holds only what it sets itself.
ALTER TABLE Product ADD COLUMN gtin VARCHAR(14) NOT NULL DEFAULT '';
ALTER TABLE Product ADD COLUMN moreCategories VARCHAR(5000) NOT NULL DEFAULT '';
ALTER TABLE Product ADD COLUMN saleFrom VARCHAR(10) NOT NULL DEFAULT '';
ALTER TABLE Product ADD COLUMN saleUntil VARCHAR(10) NOT NULL DEFAULT '';
ALTER TABLE Product ADD COLUMN discontinued BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE Product ADD COLUMN parentId BIGINT NOT NULL DEFAULT 0;
ALTER TABLE Product ADD COLUMN options VARCHAR(8000) NOT NULL DEFAULT '[]';
ALTER TABLE Product ADD COLUMN related VARCHAR(4000) NOT NULL DEFAULT '';
ALTER TABLE Product ADD COLUMN moreCategoryKeys VARCHAR(15000) NOT NULL DEFAULT '';
ALTER TABLE Product ADD COLUMN variantRows INTEGER NOT NULL DEFAULT 0;
ALTER TABLE Product ADD COLUMN publishedVariants INTEGER NOT NULL DEFAULT 0;
ALTER TABLE Product ADD COLUMN saleTurnsOn BIGINT NOT NULL DEFAULT 0;
CREATE INDEX ProductByParent ON Product (parentId);
CREATE INDEX ProductBySaleTurn ON Product (saleTurnsOn);

-- Lists come from the search index. These served them, and slowed every write.
DROP INDEX ProductByPriceUp;
DROP INDEX ProductByPriceDown;
DROP INDEX ProductByBrand;
DROP INDEX ProductByCategory;
DROP INDEX ProductByAge;
DROP INDEX ProductByName;
CREATE INDEX ProductByName ON Product (nameKey, id, stage, parentId, discontinued);

CREATE TABLE ProductLevel (
  code VARCHAR(300) NOT NULL PRIMARY KEY,
  productId BIGINT NOT NULL REFERENCES Product (id) ON DELETE CASCADE,
  shared VARCHAR(32000) NOT NULL
);

ALTER TABLE ImportJob ADD COLUMN firstProductId BIGINT NOT NULL DEFAULT 0;

CREATE TABLE ImportPicture (
  id BIGINT NOT NULL PRIMARY KEY,
  jobId VARCHAR(22) NOT NULL REFERENCES ImportJob (id) ON DELETE CASCADE,
  productId BIGINT NOT NULL,
  url VARCHAR(2000) NOT NULL,
  urlKey VARCHAR(64) NOT NULL,
  status VARCHAR(10) NOT NULL,
  reason VARCHAR(500) NOT NULL,
  attempts INTEGER NOT NULL,
  dueAt BIGINT NOT NULL
);
CREATE INDEX PictureByStatus ON ImportPicture (jobId, status, id);
CREATE INDEX PictureByUrl ON ImportPicture (urlKey);
CREATE INDEX PictureByProduct ON ImportPicture (productId);

CREATE TABLE PictureSource (
  urlKey VARCHAR(64) NOT NULL PRIMARY KEY,
  fileId VARCHAR(22) NOT NULL REFERENCES MediaFile (id) ON DELETE CASCADE
);
