// An entry of its own, so that a project's `import "facet-graphql"` does not load the database's drivers.
export { webhook } from "./webhooks/webhook.js";
