-- Amounts take as many decimals as any currency has.
ALTER TABLE Product ADD COLUMN wider DECIMAL(16, 4);
UPDATE Product SET wider = price WHERE price IS NOT NULL;
ALTER TABLE Product DROP COLUMN price;
RENAME COLUMN Product.wider TO price;
ALTER TABLE Product ADD COLUMN wider DECIMAL(16, 4);
UPDATE Product SET wider = givenSale WHERE givenSale IS NOT NULL;
ALTER TABLE Product DROP COLUMN givenSale;
RENAME COLUMN Product.wider TO givenSale;
ALTER TABLE Product ADD COLUMN decimals INTEGER NOT NULL DEFAULT 2;

-- The keys that sort by price count ten-thousandths. An older backup lacks them, and gets them anew.
UPDATE Product SET centsUp = centsUp * 100, centsDown = centsDown * 100
  WHERE centsUp < 9223372036854775807;
RENAME COLUMN Product.centsUp TO priceKeyUp;
ALTER TABLE Product ALTER COLUMN priceKeyUp SET DEFAULT 0;
RENAME COLUMN Product.centsDown TO priceKeyDown;
ALTER TABLE Product ALTER COLUMN priceKeyDown SET DEFAULT 0;
ALTER TABLE Product ADD COLUMN keyVersion INTEGER NOT NULL DEFAULT 1;
