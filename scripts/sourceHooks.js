import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { transformSync } from "@swc/core";
import jestConfig from "../jest.config.js";

const [, swcOptions] = jestConfig.transform["\\.ts$"];

/** Module hooks that run the workspace's TypeScript as jest does, with no build. See runSource.js. */
export async function resolve(specifier, context, next) {
  const inSource = { ...context, conditions: ["facet-source", ...context.conditions] };
  if (specifier.startsWith(".") && context.parentURL?.endsWith(".ts")) {
    const source = new URL(specifier.replace(/\.js$/, ".ts"), context.parentURL);
    if (fs.existsSync(source)) return next(source.href, inSource);
  }
  return next(specifier, inSource);
}

export async function load(url, context, next) {
  if (!url.endsWith(".ts")) return next(url, context);
  const filename = fileURLToPath(url);
  const { code } = transformSync(fs.readFileSync(filename, "utf8"), { ...swcOptions, filename, sourceMaps: "inline" });
  return { format: "module", source: code, shortCircuit: true };
}
