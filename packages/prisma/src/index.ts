export { generateClient } from "./generateClient.js";
export { generateSeparateClient, PRISMA_RUNTIME } from "./generateSeparateClient.js";
export { datamodelOf, describeFiles, loadDatamodel } from "./loadDatamodel.js";
export { normalizeSchema } from "./normalizeSchema.js";
export { prismaCli } from "./prismaCli.js";
export { readSchemaFiles, type SchemaFile } from "./readSchemaFiles.js";
export { appendLines, type Block, editBlocks, type Member, readBlocks } from "./schemaBlocks.js";
export { formatSchema, parseConfig, parseDatamodel } from "./schemaLanguage.js";
export { withFileLock } from "./withFileLock.js";
