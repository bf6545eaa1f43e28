// This runs before anything is installed, so it uses Node.js alone.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

export const root = path.resolve(fileURLToPath(import.meta.url), "../..");
const NOT_SOURCE = /^(node_modules|dist|generated|\..*|.*\.test\.tsx?)$/;

/** The folders of the workspace's packages, relative to the root. */
export function workspaceFolders() {
  return ["apps", "packages"]
    .flatMap((group) => fs.readdirSync(path.join(root, group)).map((name) => `${group}/${name}`))
    .filter((folder) => fs.existsSync(path.join(root, folder, "package.json")));
}

export function readManifest(folder) {
  return JSON.parse(fs.readFileSync(path.join(root, folder, "package.json"), "utf8"));
}

/** Installs and builds, skipping each step whose inputs are unchanged. It writes only to standard error. */
export async function setUp({ build = true } = {}) {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 19)) fail(`Facet needs Node.js 20.19 or later, not ${process.version}.`);

  const folders = workspaceFolders();
  const manifests = ["pnpm-lock.yaml", "pnpm-workspace.yaml", ...[".", ...folders].map((f) => `${f}/package.json`)];
  // The example modules are loaded from source, like any team's, so editing them needs no build.
  const built = folders.filter((folder) => readManifest(folder).scripts?.build);
  const installed = () => fingerprint(manifests);
  const sources = () => fingerprint([...manifests, "turbo.json", "tsconfig.base.json", ...built.flatMap(sourceFiles)]);
  const outputsExist = () => built.every((folder) => fs.existsSync(path.join(root, folder, "dist")));
  const needsBuild = () => build && !(isStamped("build", sources()) && outputsExist());
  if (isStamped("install", installed()) && !needsBuild()) return;

  const unlock = await lock();
  try {
    if (!isStamped("install", installed())) {
      pnpm("Installing", ["install", "--prod=false", "--config.confirm-modules-purge=false", "--reporter=append-only"]);
      stamp("install", installed());
    }
    if (needsBuild()) {
      const current = sources();
      pnpm("Building", ["exec", "turbo", "run", "build", "--output-logs=errors-only"]);
      stamp("build", current);
    }
  } finally {
    unlock();
  }
}

function sourceFiles(folder) {
  return fs
    .readdirSync(path.join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !NOT_SOURCE.test(name))
    .flatMap((entry) => (entry.isDirectory() ? sourceFiles(`${folder}/${entry.name}`) : `${folder}/${entry.name}`));
}

function fingerprint(files) {
  const hash = createHash("sha256").update(`${process.platform} ${process.arch}`);
  for (const file of files) hash.update(file).update(fs.readFileSync(path.join(root, file)));
  return hash.digest("hex");
}

function stampFile(step) {
  return path.join(root, "node_modules", `.facet-${step}`);
}

function isStamped(step, value) {
  return fs.existsSync(stampFile(step)) && fs.readFileSync(stampFile(step), "utf8") === value;
}

function stamp(step, value) {
  fs.writeFileSync(stampFile(step), value);
}

function pnpm(doing, args) {
  console.error(`${doing}...`);
  const env = { ...process.env, TURBO_TELEMETRY_DISABLED: "1", DO_NOT_TRACK: "1", npm_config_update_notifier: "false" };
  // Under `npm pack --dry-run` or `npm install --global`, these would reach the npx below.
  for (const name of ["dry_run", "global", "json"]) delete env[`npm_config_${name}`];
  const { status, stdout, stderr, error } = spawnSync("npx", ["--yes", readManifest(".").packageManager, ...args], {
    cwd: root,
    env,
    encoding: "utf8",
    maxBuffer: Infinity,
    shell: process.platform === "win32",
  });
  if (status !== 0) fail(`${error?.message ?? stdout + stderr}\n${doing} failed.`);
}

/** Two commands started together must not both install. */
async function lock() {
  const file = path.join(root, ".turbo", "set-up.pid");
  fs.mkdirSync(path.dirname(file), { recursive: true });
  for (;;) {
    try {
      fs.writeFileSync(file, String(process.pid), { flag: "wx" });
      return () => fs.rmSync(file, { force: true });
    } catch (error) {
      if (error.code !== "EEXIST") throw error;
    }
    await sleep(200);
    if (isAbandoned(file)) fs.rmSync(file, { force: true });
  }
}

function isAbandoned(file) {
  try {
    const pid = Number(fs.readFileSync(file, "utf8"));
    // A process number can be reused, so an old lock is abandoned whoever has its number now.
    if (!pid || pid === process.pid || Date.now() - fs.statSync(file).mtimeMs > 600_000) return true;
    process.kill(pid, 0);
    return fs.existsSync("/proc/self") && /\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch (error) {
    return error.code === "ESRCH" || error.code === "EPERM";
  }
}

export function fail(message) {
  console.error(message);
  process.exit(1);
}
