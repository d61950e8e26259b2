-- The names are one a line. The keys are what they are compared by, with a space between them.
ALTER TABLE MediaFile ADD COLUMN groupNames VARCHAR(1100) NOT NULL DEFAULT '';
ALTER TABLE MediaFile ADD COLUMN groupKeys VARCHAR(500) NOT NULL DEFAULT '';

-- The groups that files get when they come into the folder.
ALTER TABLE Folder ADD COLUMN groupNames VARCHAR(1100) NOT NULL DEFAULT '';
