import cluster, { type Worker } from "node:cluster";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import type { RunningServer } from "@facet/api";
import { StartupError } from "@facet/model";
import type { DatabaseAccess } from "@facet/server";
import { relayMetrics } from "./workerMetrics.js";

type Addresses = Pick<RunningServer, "url" | "metricsUrl">;

const REPLACEMENT_DELAY_MS = 1000;

/** Serves from `count` processes that share the port, and replaces any that dies. */
export async function startWorkers(
  count: number,
  database: DatabaseAccess,
  jobs: boolean,
): Promise<Omit<RunningServer, "metrics">> {
  cluster.setupPrimary({ exec: fileURLToPath(new URL("worker.js", import.meta.url)), args: jobs ? [] : ["--no-jobs"] });
  // A replacement takes the number of the worker that died, which keeps the metrics' labels bounded.
  const workers = new Map<number, Worker>();
  let state: "starting" | "serving" | "closing" = "starting";

  const fork = (number: number): Promise<Addresses> => {
    const worker = cluster.fork({ DATABASE_URL: database.url, DATABASE_DIRECT_URL: database.directUrl });
    workers.set(number, worker);
    relayMetrics(worker, workers);
    // Handing a connection to a worker that has just died fails; its exit is dealt with below.
    worker.on("error", () => undefined);
    return new Promise((resolve, reject) => {
      worker.on("message", ({ listening }: { listening?: Addresses }) => listening && resolve(listening));
      worker.once("exit", (code, signal) => {
        workers.delete(number);
        reject(new StartupError("A worker could not start."));
        if (state !== "serving") return;
        setTimeout(() => {
          if (state !== "serving") return;
          console.error(`Worker ${worker.process.pid} ended (${signal ?? `exit code ${code}`}). Starting another.`);
          fork(number).catch(() => undefined);
        }, REPLACEMENT_DELAY_MS);
      });
    });
  };

  const close = async (): Promise<void> => {
    state = "closing";
    const exits = [...workers.values()].map((worker) => once(worker.process, "exit"));
    for (const worker of workers.values()) worker.process.kill("SIGTERM");
    await Promise.all(exits);
  };

  try {
    const [addresses] = await Promise.all(Array.from({ length: count }, (_, index) => fork(index + 1)));
    state = "serving";
    return { ...(addresses as Addresses), close };
  } catch (error) {
    await close();
    throw error;
  }
}
