export { appliedVersion, FACET_TABLES_VERSION } from "./appliedVersion.js";
export { mayMaintain, mayWriteOwn } from "./mayMaintain.js";
export { MissingGrant } from "./MissingGrant.js";
export { forReading, QUEUE_NEEDS } from "./ownTableNeeds.js";
export { readRole } from "./readRole.js";
export { roleNotices } from "./roleNotices.js";
export { isSuperseded, noteRelease } from "./releases.js";
export { announceServing, neededTables, readServing, type NeededTable, type Serving, type Supply } from "./serving.js";
