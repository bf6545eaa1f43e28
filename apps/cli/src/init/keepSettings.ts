import fs from "node:fs";
import path from "node:path";
import { DatabaseUrl } from "@facet/db";
import { TextReader } from "@facet/model";
import { readEnvFile } from "@facet/server";

const IGNORED = ["node_modules/", ".env", ".facet/", "prisma/generated/"];

/** Keeps the database's URL in .env, and .env out of Git. Files that exist are only added to. */
export function keepSettings(root: string, url: string | undefined): void {
  ignore(root, IGNORED);
  if (url === undefined) return;

  const env = path.join(root, ".env");
  const setting = readEnvFile(root).DATABASE_URL;
  const isOther = (other: string): boolean => portable(other) !== portable(url);
  if (setting === undefined) append(env, [`DATABASE_URL="${portable(url)}"`], 0o600);
  else if (isOther(setting)) console.error("Kept the other DATABASE_URL in your .env. Change it before you serve.");
  const inherited = process.env.DATABASE_URL;
  if (inherited !== undefined && inherited !== setting && isOther(inherited)) {
    console.error("Your shell has another DATABASE_URL, which wins over .env. Unset it before you serve.");
  }
}

/** Other tools read .env too. Prisma ends a URL at a `#`, and many expand a `$`. */
function portable(url: string): string {
  return DatabaseUrl.canParse(url) ? new DatabaseUrl(url).with({}).replace(/["\\$`]/g, encodeURIComponent) : url;
}

/** Adds to a folder's .gitignore the entries that it lacks. */
export function ignore(root: string, entries: string[]): void {
  const gitignore = path.join(root, ".gitignore");
  const ignored = readLines(gitignore);
  append(
    gitignore,
    entries.filter((entry) => !ignored.includes(entry)),
    0o644,
  );
}

function readLines(file: string): string[] {
  return fs.existsSync(file) ? new TextReader().read(fs.readFileSync(file), true).split(/\r?\n/) : [];
}

function append(file: string, lines: string[], mode: number): void {
  if (lines.length === 0) return;
  const earlier = readLines(file);
  // What is added is UTF-8, and Git and Prisma cannot read the UTF-16 that PowerShell writes anyway.
  if (earlier.length > 0 && fs.readFileSync(file).includes(0)) fs.writeFileSync(file, earlier.join("\n"));
  fs.appendFileSync(file, `${earlier.at(-1) ? "\n" : ""}${lines.join("\n")}\n`, { mode });
  console.log(`${earlier.length > 0 ? "Added to" : "Wrote"} ${path.basename(file)}`);
}
