-- Amounts take as many decimals as any currency has.
ALTER TABLE Product ALTER COLUMN price TYPE DECIMAL(16, 4);
ALTER TABLE Product ALTER COLUMN givenSale TYPE DECIMAL(16, 4);
ALTER TABLE Product ADD COLUMN decimals INTEGER NOT NULL DEFAULT 2;

-- The keys that sort by price count ten-thousandths. An older backup lacks them, and gets them anew.
UPDATE Product SET centsUp = centsUp * 100, centsDown = centsDown * 100
  WHERE centsUp < 9223372036854775807;
ALTER TABLE Product RENAME COLUMN centsUp TO priceKeyUp;
ALTER TABLE Product ALTER COLUMN priceKeyUp SET DEFAULT 0;
ALTER TABLE Product RENAME COLUMN centsDown TO priceKeyDown;
ALTER TABLE Product ALTER COLUMN priceKeyDown SET DEFAULT 0;
ALTER TABLE Product ADD COLUMN keyVersion INTEGER NOT NULL DEFAULT 1;
