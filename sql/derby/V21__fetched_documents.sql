-- An import fetches documents too, and gives a picture its alternative text.
ALTER TABLE ImportPicture ADD COLUMN document BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE ImportPicture ADD COLUMN documentType VARCHAR(20);
ALTER TABLE ImportPicture ADD COLUMN alt VARCHAR(500) NOT NULL DEFAULT '';
