import type { DatamodelField } from "@facet/model";
import type { Declared } from "./readDomain.js";
import type { SourceFile } from "./SourceFile.js";

export type Import = [name: string, from: string | SourceFile];

export interface RenderedField {
  /** Indented, with no line break at the end. */
  text: string;
  imports: Import[];
}

/** For each Prisma type, the GraphQL scalar and the TypeScript type. A native type can narrow the first. */
const SCALARS: Record<string, [graphql: string, typescript: string]> = {
  String: ["String", "string"],
  Boolean: ["Boolean", "boolean"],
  Int: ["Int", "number"],
  Float: ["Float", "number"],
  BigInt: ["BigIntScalar", "bigint"],
  Decimal: ["DecimalScalar", "Decimal"],
  DateTime: ["Date", "Date"],
  Json: ["JSONScalar", "unknown"],
  Bytes: ["BytesScalar", "Uint8Array"],
};
const NATIVE_SCALARS: Record<string, string> = {
  Uuid: "UUIDScalar",
  Date: "DateScalar",
  Time: "TimeScalar",
  Timetz: "TimeScalar",
};
/** TypeGraphQL reads these from the property's own type. */
const INFERRED = ["String", "Boolean", "Date"];

/** A class's property for a Prisma field. `declared` is the class or enum that the field refers to, if any. */
export function renderField(field: DatamodelField, declared: Declared | undefined, apiName: string): RenderedField {
  const [scalar = "String", scalarType = "string"] = SCALARS[field.type] ?? [];
  const graphql = declared?.name ?? NATIVE_SCALARS[field.nativeType?.[0] ?? ""] ?? scalar;
  const toOne = field.kind === "object" && !field.isList;
  const element = toOne ? `Related<${graphql}>` : (declared?.name ?? scalarType);
  const nullable = !field.isRequired && !field.isList;

  const imports: Import[] = [["Field", "type-graphql"]];
  if (declared) imports.push([declared.name, declared.source]);
  else if (graphql.endsWith("Scalar")) imports.push([graphql, "facet-graphql"]);
  else if (!INFERRED.includes(graphql)) imports.push([graphql, "type-graphql"]);
  if (toOne) imports.push(["type Related", "facet-graphql"]);
  if (element === "Decimal") imports.push(["type Decimal", "@prisma/client/runtime/client"]);

  const inferred = INFERRED.includes(graphql) && !nullable && !field.isList;
  const options = [
    ...(apiName === field.name ? [] : [`name: "${apiName}"`]),
    ...(nullable ? ["nullable: true"] : []),
    ...descriptionOption(field.documentation),
  ];
  const args = [
    ...(inferred ? [] : [`() => ${field.isList ? `[${graphql}]` : graphql}`]),
    ...(options.length > 0 ? [`{ ${options.join(", ")} }`] : []),
  ];
  const type = field.isList ? `${element}[]` : nullable && element !== "unknown" ? `${element} | null` : element;
  const [decorator, property] = [`@Field(${args.join(", ")})`, `${field.name}!: ${type};`];
  const line = `  ${decorator} ${property}`;
  return { text: line.length <= 120 ? line : `  ${decorator}\n  ${property}`, imports };
}

/** The option for a `///` comment, less the remarks that introspection leaves there for the team. */
export function descriptionOption(documentation: string | undefined): string[] {
  const lines = (documentation ?? "").split("\n").filter((line) => line && !line.includes("https://pris.ly/"));
  return lines.length > 0 ? [`description: ${JSON.stringify(lines.join(" "))}`] : [];
}
