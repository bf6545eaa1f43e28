export { completeDescription } from "./completeDescription.js";
export { partitionKey, type Partitions } from "./partitions.js";
export { readChecks, type Check } from "./readChecks.js";
export { readColumns, type CatalogueColumn } from "./readColumns.js";
export { readDefaults } from "./readDefaults.js";
export { readTables, type CatalogueTable } from "./readTables.js";
