import type { Column, ModelDescription, Relation } from "../../description.js";
import { asList, isPlainObject } from "../filter.js";
import { hasOnlyQuantifiers, isLogicalWord } from "./parsePrismaWhere.js";

export interface NameInWhere {
  readonly model: ModelDescription;
  readonly property: string;
  /** Undefined where the model has no such field. */
  readonly field: Column | Relation | undefined;
  readonly given: unknown;
  /** It stands below a relation. */
  readonly related: boolean;
}

/** Each name in a Prisma `where`, even in one that would not parse, and in the parts that parsing would drop. */
export function namesInWhere(model: ModelDescription, where: unknown, related = false): NameInWhere[] {
  return Object.entries(isPlainObject(where) ? where : {}).flatMap(([property, given]) => {
    if (isLogicalWord(property)) return asList(given).flatMap((part) => namesInWhere(model, part, related));
    const field = model.properties.get(property);
    const name = { model, property, field, given, related };
    if (field?.kind !== "relation") return name;
    const inner = hasOnlyQuantifiers(field, given) ? Object.values(given) : [given];
    return [name, ...inner.flatMap((part) => namesInWhere(field.target, part, true))];
  });
}
