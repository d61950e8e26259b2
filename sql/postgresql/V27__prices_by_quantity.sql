-- One tier a line, as a quantity, a colon and a price.
ALTER TABLE Product ADD COLUMN tiers VARCHAR(700) NOT NULL DEFAULT '';

ALTER TABLE SiteLook ADD COLUMN priceNote VARCHAR(100) NOT NULL DEFAULT '';
ALTER TABLE SiteLook ADD COLUMN pricesFor VARCHAR(20) NOT NULL DEFAULT '';
