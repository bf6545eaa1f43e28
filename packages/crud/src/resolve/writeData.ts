import { asList, joinPath, limitExceeded, type ModelDescription, type Relation, type Row } from "@facet/model";
import type { ReadScope } from "@facet/select";
import { keyReader } from "./keyArguments.js";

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

  private relation({ target, list }: Relation, input: Row, path: string): Row {
    const item = (word: string, value: unknown, at: string): unknown => {
      if (typeof value === "boolean") return value;
      if (word === "create" || (word === "update" && !list)) return this.row(target, value as Row, at);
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

  private key(model: ModelDescription, input: Row, path: string): Row {
    this.count();
    const readKey = this.keyReaders.get(model) ?? keyReader(model);
    this.keyReaders.set(model, readKey);
    const { prismaName, key, values } = readKey(input, this.scope.access, path);
    return key.length > 1 ? { [prismaName]: values } : values;
  }

  private count(): void {
    const { limits } = this.scope;
    if (++this.rows <= limits.listRows) return;
    throw limitExceeded(limits, "listRows", "The input writes too many rows", "Send it in parts, or import a file.");
  }
}
