CREATE COLLATION caseless (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
ALTER TABLE "Label" ALTER name TYPE text COLLATE caseless;
