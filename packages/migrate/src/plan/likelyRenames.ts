import type { Datamodel } from "@facet/model";
import { byId, byName, type Shape, type TableShape } from "../observe/Shape.js";

/** What a migration drops beside something like it that it adds, each as the argument of `--rename`. */
export function likelyRenames(start: Shape, end: Shape, { models, enums }: Datamodel): string[] {
  const modelOf = ({ schema, name }: TableShape): Datamodel["models"][number] | undefined =>
    models.find((one) => (one.dbName ?? one.name) === name && (one.schema ?? start.home) === schema);
  const prismaName = (all: readonly { name: string; dbName?: string | null }[], stored: string): string | undefined =>
    all.find(({ name, dbName }) => (dbName ?? name) === stored)?.name;

  const tables = pairs(without(start.tables, end.tables), without(end.tables, start.tables), haveLikeColumns).flatMap(
    ([old, now]) => {
      const model = modelOf(now);
      return model ? `${old.name}=${model.name}` : [];
    },
  );
  const columns = end.tables.flatMap((table) => {
    const [model, old] = [modelOf(table), byId(start.tables, table.id)];
    if (!model || !old) return [];
    const found = pairs(
      without(old.columns, table.columns),
      without(table.columns, old.columns),
      (a, b) => a.type === b.type && a.name !== b.name,
    );
    return found.map(([from, to]) => `${model.name}.${from.name}=${prismaName(model.fields, to.name)}`);
  });
  const values = end.enums.flatMap((now) => {
    const [declared, old] = [enums.find(({ name, dbName }) => (dbName ?? name) === now.name), byName(start.enums, now)];
    const [ours, theirs] = [old?.values.map(({ name }) => name) ?? [], now.values.map(({ name }) => name)];
    if (!declared) return [];
    if (!old) {
      const twin = without(start.enums, end.enums).find(
        (one) => !byName(end.enums, one) && one.values.map(({ name }) => name).join() === theirs.join(),
      );
      return twin ? `${twin.name}=${declared.name}` : [];
    }
    const found = pairs(
      ours.filter((name) => !theirs.includes(name)),
      theirs.filter((name) => !ours.includes(name)),
      () => true,
    );
    return found.map(([from, to]) => `${declared.name}.${from}=${prismaName(declared.values, to)}`);
  });
  return [...tables, ...values, ...columns];
}

function without<T extends { readonly id: number }>(items: readonly T[], others: readonly T[]): T[] {
  return items.filter(({ id }) => !byId(others, id));
}

function pairs<T>(gone: readonly T[], added: readonly T[], isLike: (old: T, now: T) => boolean): (readonly [T, T])[] {
  return gone.flatMap((old) => added.filter((now) => isLike(old, now)).map((now) => [old, now] as const));
}

function haveLikeColumns(old: TableShape, now: TableShape): boolean {
  const shared = old.columns.filter(({ name }) => now.columns.some((column) => column.name === name));
  return old.name !== now.name && 2 * shared.length > Math.max(old.columns.length, now.columns.length) - 1;
}
