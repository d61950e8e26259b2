-- The SKUs that products have had, so that printed addresses go on leading to them.
CREATE TABLE ProductSku (
  id BIGINT NOT NULL PRIMARY KEY,
  skuKey VARCHAR(300) NOT NULL,
  productId BIGINT NOT NULL REFERENCES Product (id) ON DELETE CASCADE
);
CREATE INDEX SkuByKey ON ProductSku (skuKey);
