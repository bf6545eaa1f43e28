/** The test files that `npm test` leaves to `npm run test:slow`, as patterns of their paths. */
export const SLOW_FILES = [
  // The package, installed from its tarball.
  "/test/package\\.test\\.ts$",
  // A browser.
  "/apps/admin/src/(?!everyType\\.)[^/]+\\.test\\.ts$",
  "/apps/api/src/routes/graphiqlPage\\.test\\.ts$",
  "/test/browser\\.test\\.ts$",
  // Crashes of a server, a worker or PostgreSQL.
  "/test/faults/(database|process)\\.test\\.ts$",
  "/test/work/crashes\\.test\\.ts$",
  // Imports and mutations that are larger than the heap.
  "/test/faults/memory\\.test\\.ts$",
  // Real data.
  "/packages/domain/src/realData\\.test\\.ts$",
  "/test/chinook/[^/]+\\.test\\.ts$",
  // Two releases of a project at once.
  "/test/overlap/[^/]+\\.test\\.ts$",
  // PgBouncer.
  "/test/operations/pgbouncer\\.test\\.ts$",
];

/** Tests of random operations. `npm run test:slow` runs them again, on databases with unusual settings. */
export const RANDOM_FILES = [
  "/packages/select/src/random(Operations|Reports)\\.test\\.ts$",
  "/packages/select/src/(sql/filterSql|output/responseWriter)\\.test\\.ts$",
  "/packages/history/src/feed/eventFilter\\.test\\.ts$",
  "/test/(library/undo|stock/writes|tenants/hiddenData)\\.test\\.ts$",
];

/** The files that both commands run, because only some of their tests need real data or another program. */
export const PARTLY_SLOW_FILES = [
  // Real data.
  "/packages/domain/src/catalog/aws/awsPriceList\\.test\\.ts$",
  "/packages/transfer/src/importFile\\.test\\.ts$",
  // PgBouncer.
  "/test/oddities/oddities\\.test\\.ts$",
  "/test/operations/cancel\\.test\\.ts$",
  "/test/release/upgrade\\.test\\.ts$",
  "/test/operations/settings\\.test\\.ts$",
  // OpenSSL.
  "/packages/db/src/connect/Client\\.test\\.ts$",
];
