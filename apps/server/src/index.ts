// What the command shares with server.ts and testing.cts, which are the published entries.
export type { DatabaseAccess } from "./database/DatabaseAccess.js";
export { deployAdopted, ledgerProblems } from "./database/readyAdoptedDatabase.js";
export { projectDatabase } from "./database/readyDatabase.js";
export { refuseForeignLedger } from "./database/refuseForeignDatabase.js";
export { warnOfMissingColumns } from "./database/warnOfMissingColumns.js";
export { withDatabase } from "./database/withDatabase.js";
export { installation } from "./installation.js";
export { openFacet } from "./openFacet.js";
export { ADOPTED_FOLDER, type Adoption } from "./project/Adoption.js";
export { buildProjectApi } from "./project/buildProjectApi.js";
export { CONFIG_FILE, findOwnProject, findProject, type Project, projectAt } from "./project/findProject.js";
export { loadProject } from "./project/loadProject.js";
export { generateProjectClient, projectSchema } from "./project/projectSchema.js";
export { readEnvFile } from "./project/readEnvFile.js";
export { readManifest } from "./project/readManifest.js";
export { findPrismaConfig, readPrismaConfig } from "./project/readPrismaConfig.js";
export type { ProjectSources } from "./project/sourcesOf.js";
export { readCaller } from "./readCaller.js";
