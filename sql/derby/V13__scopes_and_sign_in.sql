ALTER TABLE Credential ADD COLUMN tokenScope VARCHAR(10) NOT NULL DEFAULT 'ALL';

-- The hash of a provider's issuer and subject, or empty for a local account.
ALTER TABLE Account ADD COLUMN externalId VARCHAR(64) NOT NULL DEFAULT '';
CREATE INDEX AccountByExternalId ON Account (externalId);

-- A second factor: its key, the last time step that was used, and the hashes of its recovery codes.
ALTER TABLE Account ADD COLUMN totpKey VARCHAR(128) NOT NULL DEFAULT '';
ALTER TABLE Account ADD COLUMN totpStep BIGINT NOT NULL DEFAULT 0;
ALTER TABLE Account ADD COLUMN recoveryCodes VARCHAR(700) NOT NULL DEFAULT '';
ALTER TABLE SiteLook ADD COLUMN requireSecondFactor BOOLEAN NOT NULL DEFAULT FALSE;

-- The states of single sign-ons that have been completed, until they would have expired.
CREATE TABLE UsedState (
  id VARCHAR(64) NOT NULL PRIMARY KEY,
  expiresAt BIGINT NOT NULL
);
