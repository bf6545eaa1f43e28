import { asList, isPlainObject, type Access, type Column, type ModelDescription, type Row } from "@facet/model";
import type { Reader } from "../filter/Reader.js";
import { assertKnownArguments, prismaDirection, prismaQuery } from "./prismaArgs.js";
import { AGGREGATES, type Measure, type SummaryQuery } from "./summaryQuery.js";

const ARGUMENTS = [
  "where",
  "orderBy",
  "cursor",
  "take",
  "skip",
  "by",
  "having",
  ...AGGREGATES.map((kind) => `_${kind}`),
];

/** What hand-written `aggregate` and `groupBy` arguments ask for. They tell of every field that they name. */
export function prismaSummary(model: ModelDescription, args: Row, reader: Reader): SummaryQuery {
  assertKnownArguments(args, ARGUMENTS);
  const column = (property: string): Column => summarized(model, property, reader.access);
  const by = asList((args.by ?? []) as string[]).map(column);
  const measures: Measure[] = by.map((one) => ({ kind: "key", column: one }));
  for (const kind of AGGREGATES) {
    const asked = args[`_${kind}`];
    for (const [property, wanted] of Object.entries(asked === true ? { _all: true } : ((asked || {}) as Row))) {
      if (wanted)
        measures.push({ kind, column: kind === "count" && property === "_all" ? undefined : column(property) });
    }
  }
  const { where, orderBy, cursor, take, skip, having } = args;
  if (args.by === undefined) {
    // No row is handed over, so the limit on a list's size does not hold.
    const query = prismaQuery(
      model,
      { where, orderBy, cursor, take, skip },
      { ...reader, limits: { ...reader.limits, listRows: Infinity } },
    );
    const sliced = (cursor ?? take ?? skip) !== undefined;
    return {
      model,
      rows: sliced ? { ...query, atMost: undefined } : { filter: query.filter },
      by,
      measures,
      order: [],
    };
  }
  checkHaving(having, column);
  const order = asList((orderBy ?? []) as Row[]).flatMap((item) =>
    Object.entries(item).flatMap(([name, value]) => {
      const kind = AGGREGATES.find((one) => name === `_${one}`);
      const terms: [string, unknown][] = kind ? Object.entries(value as Row) : [[name, value]];
      return terms.map(([property, direction]) => ({
        measure: { kind: kind ?? "key", column: column(property) } satisfies Measure,
        ...prismaDirection(direction, Number(take) < 0),
      }));
    }),
  );
  const size = { take: take === undefined ? undefined : Math.abs(Number(take)), skip: skip as number | undefined };
  const rows = { filter: prismaQuery(model, { where }, reader).filter };
  return { model, rows, by, measures, having: having as Row | undefined, order, ...size };
}

function summarized(model: ModelDescription, property: string, access: Access): Column {
  const field = model.properties.get(property);
  if (field?.kind !== "column")
    throw new Error(`The Prisma model ${model.prismaName} has no column ${property} to aggregate.`);
  access.assertComparable(field, "aggregate");
  return field;
}

function checkHaving(having: unknown, check: (property: string) => unknown): void {
  for (const [property, value] of Object.entries((having ?? {}) as Row)) {
    if (["AND", "OR", "NOT"].includes(property)) for (const part of asList(value)) checkHaving(part, check);
    else check(property);
    const unknown =
      isPlainObject(value) && Object.keys(value).find((word) => /^_(?!(count|min|max|sum|avg)$)/.test(word));
    if (unknown) throw new Error(`having has no ${unknown}.`);
  }
}
