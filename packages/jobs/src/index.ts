export { Queue } from "./queue/Queue.js";
export { readDepths, type Depth } from "./queue/readDepths.js";
export { hasQueue, workChanges } from "./queue/workChanges.js";
export { jobsExtension, type JobsRuntime } from "./schema/jobsExtension.js";
export { handlerFilter } from "./worker/handlerFilter.js";
export { startWorker } from "./worker/startWorker.js";
