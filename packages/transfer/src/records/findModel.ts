import type { ModelDescription } from "@facet/model";
import pluralize from "pluralize";
import { badFile, quote } from "../Problems.js";
import { looseName } from "./looseName.js";

/** The model that a person means by a name: its own or its list's, in any letter case. */
export function findModel(models: readonly ModelDescription[], name: string): ModelDescription | undefined {
  const loose = looseName(name);
  const others = (model: ModelDescription): string[] => [
    model.operations.list ?? "",
    pluralize(model.name),
    model.table,
  ];
  return (
    models.find((model) => model.name === name) ??
    models.find((model) => looseName(model.name) === loose) ??
    models.find((model) => loose !== "" && others(model).map(looseName).includes(loose))
  );
}

export function requireModel(models: readonly ModelDescription[], name: string): ModelDescription {
  const model = findModel(models, name);
  if (model) return model;
  throw badFile(`There is no model ${quote(name)}. The models are ${models.map((one) => one.name).join(", ")}.`);
}
