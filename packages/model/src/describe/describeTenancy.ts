import type { Column, FieldPath, ModelDescription, TenantOptions } from "../description.js";
import type { ModelOptions } from "../decorators/Model.js";
import { resolvePath } from "./resolvePath.js";

const OPTIONS = ["column", "claim", "allTenantsRole"];

/** Says of every stored model how its rows belong to a tenant, and returns what is wrong. */
export function describeTenancy(
  stored: Iterable<ModelDescription>,
  served: ReadonlyMap<ModelDescription, ModelOptions>,
  tenant: TenantOptions | undefined,
): string[] {
  if (tenant === undefined) {
    const declared = [...served].filter(([, options]) => typeof options.tenant === "string");
    return declared.map(([{ name }]) => `${name}: Its \`tenant\` needs tenant: { column, claim } in facet.config.ts.`);
  }
  const { column, claim, allTenantsRole } = { ...tenant };
  if (![column, claim].every((name) => typeof name === "string" && name !== ""))
    return ['`tenant` in facet.config.ts names a column and a claim, as in { column: "orgId", claim: "org" }.'];
  const unknown = Object.keys(tenant).find((name) => !OPTIONS.includes(name));
  if (unknown) return [`\`tenant\` in facet.config.ts has no option "${unknown}". Use: ${OPTIONS.join(", ")}.`];
  if (allTenantsRole !== undefined && (typeof allTenantsRole !== "string" || allTenantsRole === ""))
    return ['`tenant.allTenantsRole` in facet.config.ts names one role, as in allTenantsRole: "platform".'];

  return [...stored].flatMap((model) => {
    const own = served.get(model)?.tenant;
    const lacksColumn = own === undefined && !model.properties.has(column);
    if (lacksColumn && model.served) {
      return (
        `${model.name}: It has no column ${column}. Give its @Model the way to its tenant, as in ` +
        `tenant: "${exampleFor(model, column)}", or tenant: false if all tenants share it.`
      );
    }
    const path = own === false || lacksColumn ? undefined : pathOf(model, own ?? column);
    if (typeof path === "string") return `${model.name}: ${path}`;
    model.tenancy = { claim, allTenantsRole, path };
    const view = model.history && path?.find((step) => step.kind === "relation" && step.target.view);
    if (!view) return [];
    return `${model.name}: Its tenant comes through the view ${view.property}, of which nothing records whose a row once was. Give it a way through tables, or no history.`;
  });
}

function pathOf(model: ModelDescription, text: unknown): FieldPath | string {
  if (typeof text !== "string") return 'Its `tenant` is a path such as "project.orgId", or false.';
  const path = resolvePath(model, text);
  if (typeof path === "string") return `tenant: ${path}`;
  const last = path.at(-1) as FieldPath[number];
  if (last.kind !== "column" || !canHoldTenant(last))
    return `Its tenant "${text}" must end at a stored column of text, whole numbers or an enum.`;
  if (path.some(({ list }) => list))
    return `Its tenant "${text}" leads to a list. A row that several tenants share takes tenant: false and a rule.`;
  return path;
}

function canHoldTenant({ type, sql }: Column): boolean {
  return sql === undefined && ["String", "Int", "BigInt", "Enum"].includes(type);
}

function exampleFor({ relations, key }: ModelDescription, column: string): string {
  const parents = relations.filter(({ foreignKey, target }) => foreignKey.length > 0 && target.properties.has(column));
  // A row without its optional parent would be no tenant's.
  const parent = parents.find(({ required }) => required) ?? parents[0];
  return parent ? `${parent.property}.${column}` : (key[0]?.property ?? column);
}
