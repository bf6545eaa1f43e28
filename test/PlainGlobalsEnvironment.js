import vm from "node:vm";
import { TestEnvironment } from "jest-environment-node";

/** Nothing replaces these. Date, the timers and fetch are left out, since tests do. */
const FIXED_GLOBALS = `
  Array ArrayBuffer BigInt Boolean Buffer Error Function JSON Map Math Number Object Promise Proxy Reflect RegExp Set
  String Symbol TypeError Uint8Array WeakMap WeakSet globalThis isFinite isNaN parseFloat parseInt process`;

/**
 * Jest's Node.js environment, with quick access to the language's built-ins. In its sandbox each mention of a global,
 * even `Object`, goes through C++ and a Proxy. A constant of the context's top level is found before the global object
 * is asked.
 */
export default class PlainGlobalsEnvironment extends TestEnvironment {
  constructor(...args) {
    super(...args);
    vm.runInContext(`const { ${FIXED_GLOBALS.trim().split(/\s+/).join(", ")} } = this;`, this.context);
  }
}
