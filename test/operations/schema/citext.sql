CREATE EXTENSION citext;
ALTER TABLE "Sample" ALTER name TYPE citext;
