// Everything that `facet-graphql` exports. A name that has been released here stays.
export { changes, type ChangeEvent } from "@facet/history/changes";
export { webhook } from "@facet/jobs/webhook";
export { Allow, AllowDryRun, FilterArg, Model, Needs, Preset, sql, SqlField as Sql, type Related } from "@facet/model";
export { all, anyone, owner, role, via, where, type Caller, type Rule } from "@facet/model";
export { FacetError, provide, type Context } from "@facet/model";
export { BigIntScalar, BytesScalar, DateScalar, DateTimeScalar, DecimalScalar } from "@facet/model";
export { JSONScalar, TimeScalar, UUIDScalar } from "@facet/model";
export { defineJob, onChange, type HandlerEvent, type Job, type JobContext } from "@facet/model";
export { RestSource } from "@facet/rest";
export { select } from "@facet/select";
export type { ImportFile, ImportFormat, JsonPath } from "@facet/transfer";
export { defineConfig, type FacetConfig } from "./config.js";
export { defineModule, type FacetModule, type Route } from "./module.js";
