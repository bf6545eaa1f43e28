/** Whether a script has the line `-- facet: <directive>` among the comments that it starts with. */
export function hasDirective(script: string, directive: "repeatable" | "no-history"): boolean {
  const heading = /^(?:\s|--.*|\/\*[^]*?\*\/)*/.exec(script)?.[0] ?? "";
  return new RegExp(`^\\s*--\\s*facet:\\s*${directive}\\s*$`, "m").test(heading);
}
