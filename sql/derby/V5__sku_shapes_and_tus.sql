-- The SKU with a hyphen for each run of separators, by which file names find it.
ALTER TABLE Product ADD COLUMN skuShape VARCHAR(300) NOT NULL DEFAULT '';
CREATE INDEX ProductBySkuShape ON Product (skuShape);

ALTER TABLE Resumable ADD COLUMN sentMetadata VARCHAR(12000) NOT NULL DEFAULT '';
