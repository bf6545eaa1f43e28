/**
 * Settles on SIGINT, SIGTERM or SIGHUP, or when the supervising process goes. Later signals are ignored, since one
 * Ctrl-C arrives twice: from the terminal, and passed on by npm.
 */
export function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    for (const event of ["SIGINT", "SIGTERM", "SIGHUP", "disconnect"]) process.on(event, () => resolve());
  });
}
