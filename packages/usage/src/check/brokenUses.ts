import { groupBy } from "@facet/model";
import { isInputObjectType, isRequiredArgument, isRequiredInputField, type GraphQLSchema } from "graphql";
import { argumentMember, inputFieldMember, schemaMembers, type SchemaMember } from "../count/members.js";
import { OTHER, type Source, type Use } from "../Use.js";
import { typeChange } from "./typeChange.js";

export interface BrokenUse {
  /** What is gone, changed or newly required. */
  readonly coordinate: string;
  /** The model's field that it stands for. */
  readonly field: string | null;
  /** Goes on from the coordinate: "is gone", "changes its type from Int to String". */
  readonly reason: string;
  /** One for each client and operation that would break, the latest first. */
  readonly uses: readonly Use[];
}

type Break = Omit<BrokenUse, "uses"> & { readonly use: Use };

/** Which of the recorded uses this schema would break. Give it all uses of a period, and not those of one field. */
export function brokenUses(uses: readonly Use[], schema: GraphQLSchema): BrokenUse[] {
  const members = schemaMembers(schema);
  const senders = groupBy(uses, ({ coordinate }) => coordinate);
  const breaks: Break[] = [];
  for (const [coordinate, own] of senders) {
    const member = members.get(coordinate);
    for (const use of own) {
      const reason = member ? changeOf(use, member) : "is gone";
      if (reason) breaks.push({ coordinate, field: use.field, reason, use });
    }
    for (const needed of member ? neededWith(member, schema) : []) {
      const sent = senders.get(needed.coordinate) ?? [];
      const sources = new Set(sent.map(sourceKey));
      for (const use of own) {
        if (sources.has(sourceKey(use)) || sent.some((other) => mayBeSame(use, other))) continue;
        breaks.push({
          coordinate: needed.coordinate,
          field: needed.field,
          reason: "is required, and was not sent",
          use,
        });
      }
    }
  }
  const findings = groupBy(breaks, ({ coordinate, reason }) => `${coordinate} ${reason}`);
  return [...findings.keys()].sort().map((key) => {
    const found = findings.get(key) as [Break, ...Break[]];
    const [{ coordinate, field, reason }] = found;
    return { coordinate, field, reason, uses: latestOfEachSource(found.map(({ use }) => use)) };
  });
}

function changeOf(use: Use, { definition, type }: SchemaMember): string | undefined {
  return typeChange("args" in definition ? "output" : "input", use.type, type);
}

/** What a request must name beside this member: a field's required arguments, or an input type's required fields. */
function neededWith({ coordinate, definition }: SchemaMember, schema: GraphQLSchema): SchemaMember[] {
  const parent = schema.getType(coordinate.split(".")[0] as string);
  if (parent && "args" in definition)
    return definition.args.filter(isRequiredArgument).map((arg) => argumentMember(parent, definition, arg));
  if (!isInputObjectType(parent)) return [];
  const required = Object.values(parent.getFields()).filter(isRequiredInputField);
  return required.map((field) => inputFieldMember(parent, field));
}

function sourceKey({ clientKind, client, operation }: Source): string {
  return JSON.stringify([clientKind, client, operation]);
}

/** The room may run out between two members of one request, and leave only one of them under its own name. */
function mayBeSame(one: Source, other: Source): boolean {
  const matches = (a: string | null, b: string | null): boolean => a === b || a === OTHER || b === OTHER;
  return (
    one.clientKind === other.clientKind && matches(one.client, other.client) && matches(one.operation, other.operation)
  );
}

function latestOfEachSource(uses: readonly Use[]): Use[] {
  const latestFirst = [...uses].sort((a, b) => b.lastUsedAt.getTime() - a.lastUsedAt.getTime() || b.count - a.count);
  return [...groupBy(latestFirst, sourceKey).values()].map(([latest]) => latest as Use);
}
