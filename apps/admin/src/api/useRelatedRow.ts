import { useQuery } from "@tanstack/react-query";
import { selectionOf } from "../model/fieldSets.js";
import type { Model, Values } from "../model/Model.js";
import { hasPage } from "../model/rowIdentity.js";
import { rows } from "./rows.js";

/** Enough of a row to label it, where only its key is at hand. Undefined until it arrives, and when there is none. */
export function useRelatedRow(model?: Model, key?: Values): Values | undefined {
  const { data } = useQuery({
    queryKey: [model?.name, "label", key],
    queryFn: () => model && key && rows.read(model, key, selectionOf(model, model.labelling)),
    enabled: !!model && !!key && hasPage(model),
  });
  return data ?? undefined;
}
