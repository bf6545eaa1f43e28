import { Kind, parseType, type TypeNode } from "graphql";

/** Whether every value of the one type is a value of the other. */
function fits(narrow: TypeNode, wide: TypeNode): boolean {
  if (narrow.kind === Kind.NON_NULL_TYPE) return fits(narrow.type, wide.kind === Kind.NON_NULL_TYPE ? wide.type : wide);
  if (narrow.kind === Kind.LIST_TYPE) return wide.kind === Kind.LIST_TYPE && fits(narrow.type, wide.type);
  return wide.kind === Kind.NAMED_TYPE && narrow.name.value === wide.name.value;
}

/** How a change from one printed type to another breaks a client, if it does. An output may narrow, and an input widen. */
export function typeChange(direction: "output" | "input", before: string, after: string): string | undefined {
  if (before === after) return undefined;
  const [narrow, wide] = direction === "output" ? [after, before] : [before, after];
  if (fits(parseType(narrow), parseType(wide))) return undefined;
  if (before.replaceAll("!", "") !== after.replaceAll("!", "")) return `changes its type from ${before} to ${after}`;
  return `becomes ${direction === "output" ? "nullable" : "required"}, from ${before} to ${after}`;
}
