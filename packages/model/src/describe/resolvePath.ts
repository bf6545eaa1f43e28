import type { Column, FieldPath, ModelDescription, Relation } from "../description.js";

/** The fields along a path such as `"post.userId"`, or a sentence that says where it breaks off. */
export function resolvePath(model: ModelDescription, path: string): FieldPath | string {
  const steps: (Column | Relation)[] = [];
  let current: ModelDescription | undefined = model;
  for (const property of path.split(".")) {
    if (current === undefined) return `"${path}" goes on past a column.`;
    const step: Column | Relation | undefined = current.properties.get(property);
    if (step === undefined) return unknownProperty(current, property);
    steps.push(step);
    current = step.kind === "relation" ? step.target : undefined;
  }
  return steps;
}

export function unknownProperty(model: ModelDescription, property: string): string {
  const known = [...model.properties.keys()].join(", ");
  return `The Prisma model ${model.prismaName} has no field "${property}". It has: ${known}.`;
}
