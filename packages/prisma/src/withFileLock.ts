import lockfile from "proper-lockfile";

/** Runs `work` while no other process holds the lock at `path`. The lock of a killed process lapses in five seconds. */
export async function withFileLock<T>(path: string, work: () => Promise<T>): Promise<T> {
  const unlock = await lockfile.lock(path, {
    realpath: false,
    stale: 5000,
    update: 1000,
    retries: { retries: 2400, factor: 1, minTimeout: 50, maxTimeout: 50 },
    // The default throws from a timer, which would end a process that merely stalled, as on a laptop's sleep.
    onCompromised: () => undefined,
  });
  try {
    return await work();
  } finally {
    await unlock().catch(() => undefined);
  }
}
