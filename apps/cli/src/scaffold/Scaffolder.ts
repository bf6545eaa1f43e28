import fs from "node:fs";
import path from "node:path";
import { claimName, fieldName, typeName } from "@facet/migrate";
import { StartupError, type Datamodel, type DatamodelField, type DatamodelModel } from "@facet/model";
import { describeFiles, PRISMA_RUNTIME, readBlocks } from "@facet/prisma";
import { ADOPTED_FOLDER, type Project, projectSchema } from "@facet/server";
import { importExtensionOf } from "./importExtensionOf.js";
import { looksSecret } from "./looksSecret.js";
import { type Declared, type Domain, GENERATED, readDomain } from "./readDomain.js";
import { registerClasses } from "./registerClasses.js";
import { type RenderedField, renderField } from "./renderField.js";
import { DEFAULT_MODULE } from "./scaffold.js";
import { ScaffoldRecord } from "./ScaffoldRecord.js";
import { SourceFile } from "./SourceFile.js";
import { withoutAnnotations } from "./withoutAnnotations.js";
import { extendClass, mentions, writeClass } from "./writeClass.js";
import { extendEnum, writeEnum } from "./writeEnum.js";

export interface ScaffoldReport {
  changes: string[];
  notices: string[];
}

/** What a class's file imports, or its decorators' metadata refers to; and Index, whose file is the module's. */
const UNUSABLE_NAMES = `Field Model ObjectType Related Int Float Decimal Object Array String Number Boolean Date BigInt
  Function Symbol Promise Reflect Uint8Array Index`.split(/\s+/);
/** GraphQL type names that are in every API. The server renames a model that has one, but not an enum. */
const API_NAMES = "Query Mutation Subscription ID Bytes DateTime Time JSON UUID Node PageInfo".split(" ");

const PRISMA_CLIENT = "@prisma/client/runtime/client";

/** One run of scaffolding. Files are written only at its end, so a failure leaves the project as it was. */
export class Scaffolder {
  private readonly report: ScaffoldReport = { changes: [], notices: [] };
  private readonly folder: string;
  private readonly datamodel: Datamodel;
  private readonly domain: Domain;
  private readonly record: ScaffoldRecord;
  private readonly prismaFiles: Map<string, string>;
  private readonly taken: Set<string>;

  constructor(private readonly project: Project) {
    const { root, adoption } = project;
    const home = path.join(root, adoption ? ADOPTED_FOLDER : "packages/domain");
    const schema = projectSchema(project);
    this.folder = adoption ? home : path.join(home, "src");
    this.datamodel = adoption ? withoutAnnotations(describeFiles(schema)) : describeFiles(schema);
    this.domain = readDomain(this.folder, importExtensionOf(schema));
    this.record = new ScaffoldRecord(path.join(home, "scaffolded.json"));
    this.prismaFiles = new Map(readBlocks(schema).map(({ name, file }) => [name, file]));
    const declared = [...this.domain.classes.values(), ...this.domain.enums.values()];
    this.taken = new Set([...UNUSABLE_NAMES, ...declared.map(({ name }) => name)]);
  }

  run(names: string[]): ScaffoldReport {
    const { models } = this.datamodel;
    const unknown = names.filter((name) => !models.some((model) => model.name === name));
    if (unknown.length > 0) {
      const known = models.map(({ name }) => name).join(", ");
      throw new StartupError(`There is no Prisma model ${unknown.join(", ")}. The models are: ${known}.`);
    }
    const chosen = names.length === 0 ? models : models.filter(({ name }) => names.includes(name));
    const existing = chosen.filter(({ name }) => this.domain.classes.has(name));
    const added = chosen.filter(
      (model) => !existing.includes(model) && (names.length > 0 || this.deservesClass(model)),
    );

    // `OrderItem` has the better claim to its own name than `order_item` has.
    added.sort((a, b) => Number(apiName(a.name) !== a.name) - Number(apiName(b.name) !== b.name));
    for (const model of added) this.domain.classes.set(model.name, this.declare(model.name, "Record"));
    for (const model of added) this.write(model);
    for (const model of existing) this.extend(model);
    this.extendEnums();
    const config = SourceFile.read(this.project.configFile, this.domain.importExtension);
    this.register(
      config,
      added.map((model) => this.classOf(model)),
    );

    const sources = [...this.domain.sources, config];
    const written = sources.filter(({ file }) => !fs.existsSync(file));
    this.report.changes.unshift(...written.map(({ file }) => `Wrote ${path.relative(process.cwd(), file)}`));
    for (const source of sources) source.save();
    this.record.save();
    return this.report;
  }

  private deservesClass(model: DatamodelModel): boolean {
    // Its class was offered once, and has been deleted.
    if (this.record.has(model.name)) return false;
    const isServable = this.datamodel.views?.includes(model.name)
      ? !model.fields.every(looksSecret)
      : !keyIsSecret(model);
    if (!isServable) {
      this.report.notices.push(
        `${model.name} is left out: its only key looks like a secret. To expose it: facet scaffold ${model.name}`,
      );
    }
    return isServable;
  }

  /** Chooses a free name and file for a class or an enum, in the folder named after its Prisma file. */
  private declare(prismaName: string, suffix: "Record" | "Enum"): Declared {
    const stem = path.basename(this.prismaFiles.get(prismaName) ?? "schema", ".prisma");
    const folder = path.join(this.folder, stem === "schema" || stem === GENERATED ? DEFAULT_MODULE : stem);
    const wanted = apiName(prismaName);
    const fileOf = (name: string): string => path.join(folder, `${name}.ts`);
    const candidates = suffix === "Enum" && API_NAMES.includes(wanted) ? [wanted + suffix] : [wanted, wanted + suffix];
    let name = claimName(this.taken, ...candidates);
    while (fs.existsSync(fileOf(name))) name = claimName(this.taken, ...candidates);
    const source = new SourceFile(fileOf(name), this.domain.importExtension);
    this.domain.sources.push(source);
    return { name, source };
  }

  private classOf(model: DatamodelModel): Declared {
    return this.domain.classes.get(model.name) as Declared;
  }

  /** A relation waits until the model at its other end has a class. */
  private offerable(model: DatamodelModel): DatamodelField[] {
    return model.fields.filter(({ kind, type }) => kind !== "object" || this.domain.classes.has(type));
  }

  private write(model: DatamodelModel): void {
    const declared = this.classOf(model);
    const wanted = apiName(model.name);
    const isShared = this.datamodel.models.some(({ name }) => name !== model.name && apiName(name) === wanted);
    const fields = this.offerable(model);
    writeClass(
      declared,
      model,
      isShared ? declared.name : wanted,
      fields.map((field) => this.render(model, field)),
    );
    this.record.set(
      model.name,
      fields.map(({ name }) => name),
    );
  }

  private extend(model: DatamodelModel): void {
    const declared = this.classOf(model);
    const offerable = this.offerable(model);
    const fields = offerable.filter(({ name }) => !this.record.has(model.name, name) && !mentions(declared, name));
    extendClass(
      declared,
      fields.map((field) => this.render(model, field)),
    );
    const exposed = fields.filter((field) => reasonToHide(model, field) === undefined).map(({ name }) => name);
    if (exposed.length > 0) this.report.changes.push(`Added to ${declared.name}: ${exposed.join(", ")}`);
    const offered = model.fields.filter(
      (field) => offerable.includes(field) || this.record.has(model.name, field.name),
    );
    this.record.set(
      model.name,
      offered.map(({ name }) => name),
    );
  }

  private render(model: DatamodelModel, field: DatamodelField): RenderedField {
    const reason = reasonToHide(model, field);
    if (reason !== undefined) {
      if (field.kind !== "unsupported")
        this.report.notices.push(`${model.name}.${field.name} is not exposed: ${reason}.`);
      return { text: `  // ${field.name} is not exposed: ${reason}.`, imports: [] };
    }
    const related = field.kind === "object" ? this.domain.classes.get(field.type) : undefined;
    const declared = field.kind === "enum" ? this.enumOf(field.type) : related;
    const { text, imports } = renderField(field, declared, apiFieldName(model, field));
    // The team's own @prisma/client may be of a version that has no such path.
    const runtime = this.project.adoption ? `${PRISMA_RUNTIME}/client` : PRISMA_CLIENT;
    return { text, imports: imports.map(([name, from]) => [name, from === PRISMA_CLIENT ? runtime : from]) };
  }

  private declaredEnum(prismaName: string): Declared | undefined {
    const { enums } = this.domain;
    return enums.get(prismaName) ?? enums.get(apiName(prismaName)) ?? enums.get(`${apiName(prismaName)}Enum`);
  }

  private enumOf(prismaName: string): Declared {
    const existing = this.declaredEnum(prismaName);
    if (existing) return existing;
    const declared = this.declare(prismaName, "Enum");
    this.domain.enums.set(prismaName, declared);
    for (const stored of this.datamodel.enums) if (stored.name === prismaName) writeEnum(declared, stored);
    return declared;
  }

  private extendEnums(): void {
    for (const stored of this.datamodel.enums) {
      const declared = this.declaredEnum(stored.name);
      const values = declared ? extendEnum(declared, stored) : [];
      if (values.length > 0) this.report.changes.push(`Added to ${declared?.name}: ${values.join(", ")}`);
    }
  }

  private register(config: SourceFile, classes: Declared[]): void {
    const folderOf = ({ source }: Declared): string => path.dirname(source.file);
    for (const folder of new Set(classes.map(folderOf))) {
      const members = classes.filter((declared) => folderOf(declared) === folder);
      this.report.notices.push(...registerClasses(this.domain, config, folder, members));
    }
  }
}

function apiName(prismaName: string): string {
  return /^[A-Z]\w*$/.test(prismaName) ? prismaName : typeName(prismaName, "Table");
}

/** Prisma's names may have any letter, and GraphQL's only those of ASCII. */
function apiFieldName({ fields }: DatamodelModel, field: DatamodelField): string {
  const taken = new Set(fields.map(({ name }) => name));
  const names = fields.map(({ name }) => (/^\w+$/.test(name) ? name : claimName(taken, fieldName(name))));
  return names[fields.indexOf(field)] ?? field.name;
}

function reasonToHide(model: DatamodelModel, field: DatamodelField): string | undefined {
  if (field.kind === "unsupported") return `Prisma does not support the type ${field.type}`;
  if (field.name === "constructor") return "a class cannot have this property. Rename it in Prisma, with @map";
  // A class cannot be served without a key, and this one has been asked for by name.
  if (keyIsSecret(model) && keysOf(model)[0]?.includes(field)) return undefined;
  return looksSecret(field) ? "it looks like a secret" : undefined;
}

function keysOf({ fields, primaryKey, uniqueIndexes }: DatamodelModel): DatamodelField[][] {
  const compound = [...(primaryKey ? [primaryKey] : []), ...uniqueIndexes].map((key) =>
    fields.filter(({ name }) => key.fields.includes(name)),
  );
  const single = (flag: "isId" | "isUnique"): DatamodelField[][] =>
    fields.flatMap((field) => (field[flag] ? [[field]] : []));
  return [...single("isId"), ...compound, ...single("isUnique")].filter((key) =>
    key.every(({ isRequired }) => isRequired),
  );
}

function keyIsSecret(model: DatamodelModel): boolean {
  return keysOf(model).every((key) => key.some(looksSecret));
}
