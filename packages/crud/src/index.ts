export { RequestContext, type RequestOrigin, type Runtime } from "./context/RequestContext.js";
export { changes, type ChangeEvent, type ChangeOptions } from "./live/watch.js";
export { apiValues } from "./resolve/apiValues.js";
export { exposedKeys, keyArgName, keyReader } from "./resolve/keyArguments.js";
export { buildSchema, type SdlExtension } from "./schema/buildSchema.js";
export { lookUpAs } from "./schema/queryFields.js";
export { isWritable } from "./schema/writeInputs.js";
