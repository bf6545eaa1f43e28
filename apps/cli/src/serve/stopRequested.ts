import fs from "node:fs";

/** An npm script, or an npx call, that is this command and nothing else. */
const RUN_BY_NPM = /^"?(facet|exec node scripts\/facet\.js)\b[^&]*$/;
const POLL_MS = 250;
const launchers = ancestry();

/**
 * Settles on SIGINT, SIGTERM or SIGHUP, or when the supervising process goes. Later signals are ignored, since one
 * Ctrl-C arrives twice: from the terminal, and passed on by npm.
 */
export function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    for (const event of ["SIGINT", "SIGTERM", "SIGHUP", "disconnect"]) process.on(event, () => resolve());
    // Without `exec`, npm passes a signal only to the shell that it runs us through, and dash dies without passing it on.
    if (RUN_BY_NPM.test(process.env.npm_lifecycle_script ?? "")) {
      setInterval(() => ancestry() !== launchers && resolve(), POLL_MS).unref();
    }
  });
}

/** The parent's number, and its own parent's where it is a shell. Either changes when that process ends. */
function ancestry(): string {
  const stat = `/proc/${process.ppid}/stat`;
  try {
    return `${process.ppid} ${/\(sh\) \S (\d+)/.exec(fs.readFileSync(stat, "utf8"))?.[1]}`;
  } catch (error) {
    // Running out of file descriptors under load says nothing about the parent.
    return (error as NodeJS.ErrnoException).code === "EMFILE" ? launchers : `${process.ppid}`;
  }
}
