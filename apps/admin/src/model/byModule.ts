import type { Model } from "./Model.js";
import { humanize } from "./wording.js";

/** The models that have a list, under the names of their modules. */
export function byModule(models: readonly Model[]): [string, Model[]][] {
  const listed = models.filter(({ operations }) => operations.list);
  const modules = [...new Set(listed.map(({ module }) => module))];
  return modules.map((name) => [humanize(name), listed.filter(({ module }) => module === name)]);
}
