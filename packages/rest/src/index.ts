export { RestSource } from "./RestSource.js";
