import type { Work } from "@facet/model";
import { finishDeliveries, lockHandler } from "../queue/deliveries.js";
import type { Outcome } from "../queue/Queue.js";
import { attempt, WorkerStopped } from "./attempt.js";
import { readSubjects } from "./readSubjects.js";
import type { WorkerHost } from "./WorkerHost.js";

/** Works one job's or handler's queue in this process, with at most its `concurrency` running. */
export class Lane {
  private readonly running = new Map<AbortController, Promise<void>>();
  private readonly finished: Outcome[] = [];
  private mayHaveMore = false;
  private stopping = false;
  private pumping: Promise<void> | undefined;

  constructor(
    private readonly host: WorkerHost,
    readonly work: Work,
    private readonly onFault: (error: unknown) => void,
  ) {}

  /** Reports what has finished, and starts what is due. After a fault, the next call tries again. */
  wake(due: boolean): void {
    this.mayHaveMore ||= due;
    if (this.pumping !== undefined || !this.hasSteps) return;
    this.pumping = this.pump().then(
      () => ((this.pumping = undefined), this.wake(false)),
      (error: unknown) => ((this.pumping = undefined), this.onFault(error)),
    );
  }

  /** Starts no more, and waits for those that run. After `waitMs` they are aborted, and put back as they were. */
  async stop(waitMs: number): Promise<void> {
    this.stopping = true;
    const abort = (): void => this.running.forEach((_, one) => one.abort(new WorkerStopped()));
    const deadline = setTimeout(abort, waitMs);
    while (this.pumping ?? this.running.size > 0) await Promise.all([this.pumping, ...this.running.values()]);
    clearTimeout(deadline);
  }

  private get room(): number {
    return this.mayHaveMore && !this.stopping ? this.work.concurrency - this.running.size : 0;
  }

  private get hasSteps(): boolean {
    return this.finished.length > 0 || this.room > 0;
  }

  private async pump(): Promise<void> {
    if (this.finished.length > 0) await this.settle();
    const { room } = this;
    if (room === 0) return;
    this.mayHaveMore = false;
    const jobs = await this.host.queue.take(this.work, room);
    if (jobs.length === 0) return;
    if (this.stopping) return void this.finished.push(...jobs.map((job) => ({ job, interrupted: true })));
    this.mayHaveMore ||= jobs.length === room;
    const subjects = readSubjects(this.host, this.work, jobs);
    for (const job of jobs) {
      const controller = new AbortController();
      const subject = subjects.then((subjectOf) => subjectOf(job));
      const ended = attempt(this.host, this.work, job, subject, controller).then((outcome) => {
        this.running.delete(controller);
        this.finished.push(outcome);
        this.wake(false);
      });
      this.running.set(controller, ended);
    }
  }

  /** All that have finished share one transaction. */
  private async settle(): Promise<void> {
    const { work, host } = this;
    const outcomes = [...this.finished];
    await host.database.transaction(work.name, {}, async ({ sql }) => {
      if (work.handler) await lockHandler(sql, work.name);
      const done = await host.queue.settle(sql, work, outcomes);
      const positions = done.flatMap(({ data }) => data.position ?? []);
      if (positions.length > 0) await finishDeliveries(sql, host.queue, work.name, work, positions);
    });
    this.finished.splice(0, outcomes.length);
    // The next change of each row has a job now.
    this.mayHaveMore ||= work.handler !== undefined;
  }
}
