import { asList, joinPath, limitExceeded, type ModelDescription, type Relation, type Row } from "@facet/model";
import type { ReadScope } from "@facet/select";
import { keyReader, type GivenKey } from "./keyArguments.js";
import { withKey } from "./withKey.js";

/** Turns a mutation's input into the writer's data: Prisma's names, and keys as Prisma's unique filters. */
export class WriteData {
  private rows = 0;
  private readonly keyReaders = new Map<ModelDescription, ReturnType<typeof keyReader>>();

  constructor(private readonly scope: ReadScope) {}

  row(model: ModelDescription, input: Row, path: string): Row {
    this.count();
    const data: Row = {};
    for (const [name, value] of Object.entries(input)) {
      const field = model.fields.get(name);
      if (field === undefined) continue;
      const nested = field.kind === "relation" && value !== null;
      data[field.property] = nested ? this.relation(field, value as Row, joinPath(path, name)) : value;
    }
    return data;
  }

  private relation(relation: Relation, input: Row, path: string): Row {
    const { target, list } = relation;
    const item = (word: string, value: unknown, at: string): unknown => {
      if (typeof value === "boolean") return value;
      if (word === "create" || (word === "update" && !list)) return this.row(target, value as Row, at);
      if (word === "connectOrCreate") return this.connectOrCreate(relation, value as Row, at);
      if (word === "upsert") return this.upsert(relation, value as Row, at);
      if (word !== "update") return this.key(target, value as Row, at);
      const { where, data } = value as { where: Row; data: Row };
      return {
        where: this.key(target, where, joinPath(at, "where")),
        data: this.row(target, data, joinPath(at, "data")),
      };
    };
    const words = Object.entries(input).filter(([, value]) => value !== null);
    return Object.fromEntries(
      words.map(([word, value]) => {
        const at = joinPath(path, word);
        return [
          word,
          list ? asList(value).map((one, index) => item(word, one, joinPath(at, index))) : item(word, value, at),
        ];
      }),
    );
  }

  private connectOrCreate({ target, opposite }: Relation, input: Row, path: string): Row {
    const given = this.readKey(target, input.where as Row, joinPath(path, "where"));
    // The enclosing row gives its own part of the key.
    const own = { ...given, key: given.key.filter((column) => !opposite.foreignKey.includes(column)) };
    const at = joinPath(path, "create");
    const create = withKey(target, this.row(target, input.create as Row, at), own, this.scope.access, at);
    return { where: uniqueWhere(given), create };
  }

  private upsert(relation: Relation, input: Row, path: string): Row {
    const { target, list } = relation;
    const update = this.row(target, input.update as Row, joinPath(path, "update"));
    if (list) return { ...this.connectOrCreate(relation, input, path), update };
    return { create: this.row(target, input.create as Row, joinPath(path, "create")), update };
  }

  private key(model: ModelDescription, input: Row, path: string): Row {
    this.count();
    return uniqueWhere(this.readKey(model, input, path));
  }

  private readKey(model: ModelDescription, input: Row, path: string): GivenKey {
    const read = this.keyReaders.get(model) ?? keyReader(model);
    this.keyReaders.set(model, read);
    return read(input, this.scope.access, path);
  }

  private count(): void {
    const { limits } = this.scope;
    if (++this.rows <= limits.listRows) return;
    throw limitExceeded(limits, "listRows", "The input writes too many rows", "Send it in parts, or import a file.");
  }
}

function uniqueWhere({ prismaName, key, values }: GivenKey): Row {
  return key.length > 1 ? { [prismaName]: values } : values;
}
