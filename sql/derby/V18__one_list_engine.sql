-- Lists are answered from memory, so nothing reads these any more.
DROP INDEX ProductByUpdate;
ALTER TABLE Product DROP COLUMN brandKey;
ALTER TABLE Product DROP COLUMN priceKeyDown;
