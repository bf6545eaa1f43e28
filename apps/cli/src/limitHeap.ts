import { setFlagsFromString } from "node:v8";

const YOUNG_GENERATION = "--max-semi-space-size=16";

/**
 * Requests and imports make much garbage and keep little, and left alone V8 lets the heap grow fourfold between
 * collections. From Node.js 24 it also gives short-lived objects up to 192 MB. That can be set only at launch, so the
 * process is replaced by itself with a smaller size. Collecting them on several threads takes 15 MB more, and is no
 * faster at that size. Flags that the user gives are left alone.
 */
export function limitHeap(): void {
  const flags = [...process.execArgv, process.env.NODE_OPTIONS].join(" ").replaceAll("_", "-");
  const { execve } = process as { execve?: (file: string, args: string[]) => never };
  const replaceable = execve && process.platform !== "win32" && !process.send && !/--inspect|--permission/.test(flags);
  if (replaceable && !flags.includes("semi-space-size")) {
    execve(process.execPath, [process.execPath, YOUNG_GENERATION, ...process.execArgv, ...process.argv.slice(1)]);
  }
  if (!flags.includes("heap-growing-percent")) setFlagsFromString("--heap-growing-percent=20");
  if (!flags.includes("parallel-scavenge")) setFlagsFromString("--no-parallel-scavenge");
}
