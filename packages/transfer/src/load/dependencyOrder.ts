import type { ModelDescription } from "@facet/model";

/** Each model after those that it refers to. A circle is broken at an optional relation. */
export function dependencyOrder(models: readonly ModelDescription[]): ModelDescription[] {
  const ordered: ModelDescription[] = [];
  const waiting = new Set(models);
  const isReady = (model: ModelDescription, strictly: boolean): boolean =>
    model.relations.every(({ foreignKey, target, required }) => {
      return foreignKey.length === 0 || target === model || !waiting.has(target) || !(strictly || required);
    });
  while (waiting.size > 0) {
    const rest = [...waiting];
    const next =
      rest.find((model) => isReady(model, true)) ??
      rest.find((model) => isReady(model, false)) ??
      (rest[0] as ModelDescription);
    ordered.push(next);
    waiting.delete(next);
  }
  return ordered;
}
