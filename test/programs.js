import fs from "node:fs";
import path from "node:path";

/** What the slow tests need besides Node.js, with the names that each may have. */
export const PROGRAMS = {
  chromium: ["chromium", "chromium-browser", "google-chrome"],
  openssl: ["openssl"],
  pgbouncer: ["pgbouncer"],
};

/** The file of one of `PROGRAMS`. It throws when that is not installed. */
export function findProgram(program) {
  const isBrowser = program === "chromium";
  if (isBrowser && process.env.FACET_TEST_BROWSER) return process.env.FACET_TEST_BROWSER;
  // Debian puts PgBouncer where only root's PATH leads.
  const folders = [...(process.env.PATH ?? "").split(path.delimiter), "/usr/sbin"];
  const files = PROGRAMS[program].flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const found = files.find((file) => fs.existsSync(file));
  if (found) return found;
  const otherwise = isBrowser ? ", or name a browser in FACET_TEST_BROWSER" : "";
  throw new Error(
    `The slow tests need ${program}, which is not on PATH. Install it (on Debian: apt-get install ${program})${otherwise}.`,
  );
}
