-- A site can allow prices with up to five decimals.
ALTER TABLE Product ALTER COLUMN price TYPE DECIMAL(17, 5);
ALTER TABLE Product ALTER COLUMN givenSale TYPE DECIMAL(17, 5);
ALTER TABLE Product ADD COLUMN moreDecimals INTEGER NOT NULL DEFAULT 0;
ALTER TABLE SiteLook ADD COLUMN priceDecimals VARCHAR(1) NOT NULL DEFAULT '';

-- The key that sorts by price counts hundred-thousandths. An older backup gets its keys anew.
UPDATE Product SET keyVersion = 3 WHERE keyVersion = 2;
UPDATE Product SET priceKeyUp = priceKeyUp * 10 WHERE priceKeyUp < 9223372036854775807;
