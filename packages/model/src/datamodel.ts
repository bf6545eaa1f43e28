/** The parts of Prisma's datamodel (the JSON of `get_datamodel`) that Facet reads. */
export interface Datamodel {
  readonly models: readonly DatamodelModel[];
  readonly enums: readonly DatamodelEnum[];
  /** The names of the models that are views. Prisma's JSON does not tell them from tables. */
  readonly views?: readonly string[];
  /** As the datasource block has it. */
  readonly relationMode?: string;
}

export interface DatamodelModel {
  readonly name: string;
  readonly dbName: string | null;
  readonly schema: string | null;
  readonly documentation?: string;
  readonly fields: readonly DatamodelField[];
  readonly primaryKey: DatamodelKey | null;
  readonly uniqueIndexes: readonly DatamodelKey[];
}

export interface DatamodelKey {
  readonly name: string | null;
  readonly fields: readonly string[];
}

export interface DatamodelField {
  readonly name: string;
  readonly dbName?: string | null;
  readonly documentation?: string;
  readonly kind: "scalar" | "enum" | "object" | "unsupported";
  readonly type: string;
  readonly nativeType?: readonly [string, readonly string[]] | null;
  readonly isList: boolean;
  readonly isRequired: boolean;
  readonly isUnique: boolean;
  readonly isId: boolean;
  readonly isUpdatedAt?: boolean;
  readonly hasDefaultValue: boolean;
  readonly default?: unknown;
  readonly relationName?: string;
  readonly relationFromFields?: readonly string[];
  readonly relationToFields?: readonly string[];
  readonly relationOnDelete?: string;
  readonly relationOnUpdate?: string;
}

export interface DatamodelEnum {
  readonly name: string;
  readonly dbName?: string | null;
  readonly documentation?: string;
  readonly values: readonly { readonly name: string; readonly dbName: string | null }[];
}

/** The generated `PrismaClient`. */
export type PrismaClientClass = new (options: never) => object;
