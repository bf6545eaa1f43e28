import { asList, isPlainObject, parseColumnFilter, parsePrismaLogic, parseValueFilter } from "@facet/model";
import type { Access, Column, Filter, ModelDescription, Row } from "@facet/model";
import type { Reader } from "../filter/Reader.js";
import { AGGREGATES, comparedColumn, type Measure } from "../measure.js";
import type { SummaryQuery } from "./Plan.js";
import { assertKnownArguments, prismaDirection, prismaQuery } from "./prismaArgs.js";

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
      measures,
      having: true,
      order: [],
    };
  }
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
  return { model, rows, measures, having: prismaHaving(having, column) ?? true, order, ...size };
}

function summarized(model: ModelDescription, property: string, access: Access): Column {
  const field = model.properties.get(property);
  if (field?.kind !== "column")
    throw new Error(`The Prisma model ${model.prismaName} has no column ${property} to aggregate.`);
  access.assertComparable(field, "aggregate");
  return field;
}

/** In Prisma's `having`, a column takes its own filter, or one under `_sum` and the like. Undefined if it says nothing. */
function prismaHaving(having: unknown, columnOf: (property: string) => Column): Filter | undefined {
  const parsePart = (part: unknown): Filter | undefined => prismaHaving(part, columnOf);
  return parsePrismaLogic(having, parsePart, (property, given) => {
    const column = columnOf(property);
    const words = Object.entries(isPlainObject(given) ? given : {});
    const measured = words.filter(([name]) => name.startsWith("_"));
    const own = measured.length > 0 ? Object.fromEntries(words.filter((word) => !measured.includes(word))) : given;
    const tests = measured.map(([name, test]) => prismaMeasure(column, name, test));
    return [parseColumnFilter(column, own), ...tests].filter((part) => part !== undefined);
  });
}

function prismaMeasure(column: Column, name: string, given: unknown): Filter | undefined {
  const kind = AGGREGATES.find((one) => name === `_${one}`);
  if (kind === undefined) throw new Error(`having has no ${name}.`);
  if (given === undefined) return undefined;
  const measure = { kind, column };
  return { kind: "measure", measure, test: parseValueFilter(column.model, comparedColumn(measure), given) };
}
