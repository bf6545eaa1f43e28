export { RestSource, type RestCall, type RestOptions } from "./RestSource.js";
