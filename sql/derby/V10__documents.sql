-- Languages are tags between commas, such as ",de,en,". What staff have chosen is never guessed again.
ALTER TABLE MediaFile ADD COLUMN documentType VARCHAR(20) NOT NULL DEFAULT '';
ALTER TABLE MediaFile ADD COLUMN typeChosen BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE MediaFile ADD COLUMN languages VARCHAR(600) NOT NULL DEFAULT '';
ALTER TABLE MediaFile ADD COLUMN languagesChosen BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE MediaFile ADD COLUMN examination VARCHAR(10) NOT NULL DEFAULT 'NEVER';
CREATE INDEX FileByExamination ON MediaFile (kind, examination);

-- The text of one blob, with a form feed after each page. It can be read from the blob again.
CREATE TABLE DocumentText (
  sha256 VARCHAR(64) NOT NULL PRIMARY KEY,
  outcome VARCHAR(12) NOT NULL,
  documentType VARCHAR(20) NOT NULL,
  languages VARCHAR(600) NOT NULL,
  body CLOB NOT NULL
);
