export { RequestContext, type RequestOrigin, type Runtime } from "./context/RequestContext.js";
export { changes, type ChangeEvent } from "./live/watch.js";
export { apiValues } from "./resolve/apiValues.js";
export { exposedKeys, keyArgName } from "./resolve/keyArguments.js";
export { buildSchema, type SdlExtension } from "./schema/buildSchema.js";
export { lookUpAs } from "./schema/queryFields.js";
