-- After so many days an enquiry is deleted.
ALTER TABLE SiteLook ADD COLUMN enquiryDays INTEGER NOT NULL DEFAULT 365;

-- The items and the notes are JSON. The two hashes are of what was sent and of where it came from, and are emptied after a day.
CREATE TABLE Enquiry (
  id BIGINT NOT NULL PRIMARY KEY,
  reference VARCHAR(12) NOT NULL,
  state VARCHAR(10) NOT NULL,
  createdAt BIGINT NOT NULL,
  name VARCHAR(200) NOT NULL,
  email VARCHAR(254) NOT NULL,
  emailKey VARCHAR(64) NOT NULL,
  company VARCHAR(200) NOT NULL,
  languageTag VARCHAR(40) NOT NULL,
  currency VARCHAR(3) NOT NULL,
  searchText VARCHAR(1000) NOT NULL,
  contentHash VARCHAR(64) NOT NULL,
  senderHash VARCHAR(64) NOT NULL,
  message TEXT NOT NULL,
  items TEXT NOT NULL,
  notes TEXT NOT NULL
);
CREATE INDEX EnquiryByTime ON Enquiry (createdAt);
CREATE INDEX EnquiryByState ON Enquiry (state);
CREATE INDEX EnquiryByEmail ON Enquiry (emailKey);

-- The list that a visitor is gathering. Its id is the hash of their cookie.
CREATE TABLE EnquiryList (
  id VARCHAR(64) NOT NULL PRIMARY KEY,
  touchedAt BIGINT NOT NULL,
  items TEXT NOT NULL
);
CREATE INDEX EnquiryListByTime ON EnquiryList (touchedAt);
