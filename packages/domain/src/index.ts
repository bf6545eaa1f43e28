export { accounts, translateAccountErrors } from "./accounts/index.js";
export { bestiary } from "./bestiary/index.js";
export { blog } from "./blog/index.js";
export { catalog } from "./catalog/index.js";
