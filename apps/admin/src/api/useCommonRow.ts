import { useQuery } from "@tanstack/react-query";
import { rowOf } from "../model/describeOperation.js";
import { fieldNamed, isLink, selectionOf } from "../model/fieldSets.js";
import type { Model, Values } from "../model/Model.js";
import { hasPage } from "../model/rowIdentity.js";
import { MOST_CALLS } from "./Call.js";
import { rows } from "./rows.js";
import type { Operation } from "./useActivity.js";
import { readHistory } from "./useHistory.js";

export interface CommonRow {
  model: Model;
  values: Values;
}

/** Where an operation changed only a join table: the row that all those links lead to, if there is one. */
export function useCommonRow({ id, changes }: Operation, models: readonly Model[]): CommonRow | undefined {
  const join = models.find(({ name, kind }) => kind === "JOIN_TABLE" && changes.every(({ model }) => model === name));
  const count = changes.reduce((sum, part) => sum + part.count, 0);
  const { data } = useQuery({
    queryKey: ["-common", id],
    queryFn: () => join && findCommonRow(join, id, count),
    // One save of a record's links makes a call for each.
    enabled: !!join && count > 0 && count <= MOST_CALLS,
  });
  const model = models.find(({ name }) => name === data?.name);
  return model && data ? { model, values: data.values } : undefined;
}

async function findCommonRow(
  join: Model,
  operation: string,
  first: number,
): Promise<{ name: string; values: Values } | null> {
  const links = (await readHistory({ operation, model: join.name, first })).entries.map(rowOf);
  for (const { target, relation } of join.fields.filter(isLink)) {
    const { foreignKey = [], references = [] } = relation ?? {};
    const shared = foreignKey.every((name) =>
      links.every((link) => link[name] != null && link[name] === links[0]?.[name]),
    );
    if (!target || !hasPage(target) || !shared || links.length === 0) continue;
    if (!target.key.every((field) => references.some((name) => fieldNamed(target, name) === field))) continue;
    const key = Object.fromEntries(references.map((name, at) => [name, links[0]?.[foreignKey[at] ?? ""]]));
    const found = await rows.read(target, key, selectionOf(target, target.labelling));
    return { name: target.name, values: found ?? key };
  }
  return null;
}
