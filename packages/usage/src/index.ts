export { brokenUses, type BrokenUse } from "./check/brokenUses.js";
export { clientNamed, DASHBOARD, UNNAMED, type Client } from "./count/Client.js";
export { schemaMembers } from "./count/members.js";
export { usageExtension, type UsageRuntime } from "./schema/usageExtension.js";
export { readUsage } from "./store/readUsage.js";
export { UsageRecorder } from "./UsageRecorder.js";
export type { Use } from "./Use.js";
