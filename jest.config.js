import { availableParallelism } from "node:os";
import { PARTLY_SLOW_FILES, RANDOM_FILES, SLOW_FILES } from "./test/slowFiles.js";

const suite = process.env.FACET_TEST_SUITE;

/** Tests run against the sources: SWC emits the decorator metadata that TypeGraphQL reads. */
export default {
  testEnvironment: "<rootDir>/test/PlainGlobalsEnvironment.js",
  testEnvironmentOptions: { customExportConditions: ["facet-source", "node"] },
  testRegex: suite === "slow" ? [...SLOW_FILES, ...PARTLY_SLOW_FILES, ...RANDOM_FILES] : "\\.test\\.ts$",
  testPathIgnorePatterns: ["/node_modules/", "/dist/", ...(suite === "quick" ? SLOW_FILES : [])],
  globalSetup: "<rootDir>/test/globalSetup.js",
  globalTeardown: "<rootDir>/test/globalTeardown.js",
  modulePathIgnorePatterns: ["<rootDir>/dist/", "<rootDir>/.facet/"],
  testTimeout: 120_000,
  // One more than the cores, since tests often wait for a timer. Each opens dozens of PostgreSQL's 200 connections.
  maxWorkers: Math.min(availableParallelism() + 1, 4),
  // A worker keeps the modules of every file that it has run, and collecting that heap slows the later ones.
  workerIdleMemoryLimit: "1GB",
  // On a busy machine, a worker with such a heap takes more than the default half second to end, and is blamed for a leak.
  workerGracefulExitTimeout: 5000,
  extensionsToTreatAsEsm: [".ts"],
  moduleNameMapper: {
    "^facet-graphql$": "<rootDir>/packages/public/src/index.ts",
    "^facet-graphql/select$": "<rootDir>/packages/select/src/standalone/index.ts",
    "^(\\.{1,2}/.*)\\.js$": ["$1.js", "$1.ts"],
  },
  transform: {
    "\\.ts$": [
      "@swc/jest",
      {
        jsc: {
          target: "es2023",
          parser: { syntax: "typescript", decorators: true },
          transform: { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: false },
        },
      },
    ],
  },
};
