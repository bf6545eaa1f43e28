import { quoteName, StartupError, type Datamodel, type DatamodelEnum, type DatamodelModel } from "@facet/model";
import pg from "pg";
import { byName, sqlName, type Named, type Shape } from "../observe/Shape.js";

/** `Post=Article`, `Post.body=text` or `Status.DRAFT=OPEN`. What is new has the Prisma schema's names. */
interface Rename {
  readonly given: string;
  readonly owner: string | undefined;
  readonly from: string;
  readonly to: string;
}

type Block = DatamodelModel | DatamodelEnum;
type Move = readonly [from: string, to: string];

const isModel = (block: Block): block is DatamodelModel => "fields" in block;

/** The statements that give the tables, columns, enums and values of `shape` the names that they have in the schema. */
export function renameScript(given: readonly string[], shape: Shape, datamodel: Datamodel): string {
  const renames = given.map(readRename);
  const twice = renames.find((one) =>
    renames.some(
      (other) => other !== one && other.owner === one.owner && (other.from === one.from || other.to === one.to),
    ),
  );
  if (twice) throw refusal(twice, "Another --rename has the same old or new name.");
  const plan = new Renaming(shape, datamodel, renames);
  return [...plan.members(), ...plan.blocks(), ...plan.links()].map((step) => `-- Rename\n${step};\n`).join("\n");
}

function readRename(given: string): Rename {
  const [, owner, from, to] = /^(?:([^.=]+)\.)?([^=]+)=(?:[^.=]+\.)?([^.=]+)$/.exec(given) ?? [];
  if (from && to) return { given, owner, from, to };
  throw new StartupError(`--rename ${given} is not of the form Post=Article, Post.body=text or Status.DRAFT=OPEN.`);
}

function refusal({ given }: Rename, reason: string): StartupError {
  return new StartupError(`--rename ${given}: ${reason} Nothing was changed.`);
}

class Renaming {
  private readonly all: readonly Block[];

  constructor(
    private readonly shape: Shape,
    private readonly datamodel: Datamodel,
    private readonly renames: readonly Rename[],
  ) {
    this.all = [...datamodel.models, ...datamodel.enums];
  }

  /** Columns and values, under the old names of their tables and enums. */
  members(): string[] {
    const owned = this.renames.filter(({ owner }) => owner !== undefined);
    return [...new Set(owned.map((one) => this.ownerOf(one)))].flatMap((block) => {
      const stored = this.storedOf(block);
      const own = owned.filter((one) => this.ownerOf(one) === block);
      if (stored === undefined) throw refusal(own[0] as Rename, `No migration has made ${block.name} yet.`);
      const moves = own.flatMap((one) => this.moveOf(one, block, stored.members));
      const name = sqlName(this.shape, stored);
      return inOrder(moves).map(([from, to]) =>
        isModel(block)
          ? `ALTER TABLE ${name} RENAME COLUMN ${quoteName(from)} TO ${quoteName(to)}`
          : `ALTER TYPE ${name} RENAME VALUE ${pg.escapeLiteral(from)} TO ${pg.escapeLiteral(to)}`,
      );
    });
  }

  blocks(): string[] {
    const moved = this.renames.flatMap((rename) => {
      if (rename.owner !== undefined) return [];
      const block = this.all.find(({ name }) => name === rename.to);
      if (block === undefined)
        throw refusal(rename, `The Prisma schema has no model or enum ${rename.to}. Rename it there first.`);
      const stored = this.storedOf(block);
      if (stored === undefined)
        throw refusal(rename, `The migrations make nothing named ${rename.from}. If it had @@map, give that name.`);
      return stored.name === (block.dbName ?? block.name) ? [] : { rename, block, stored };
    });
    const places = new Map(
      moved.map(({ block, stored }) => [`${isModel(block) ? "TABLE" : "TYPE"} ${stored.schema}`, { block, stored }]),
    );
    return [...places.values()].flatMap(({ block: kind, stored: { schema } }) => {
      const alike = moved.filter(({ block, stored }) => isModel(block) === isModel(kind) && stored.schema === schema);
      for (const { rename, block } of alike) {
        const to = block.dbName ?? block.name;
        const isTaken = this.find(block, to) !== undefined && !alike.some(({ stored }) => stored.name === to);
        if (isTaken)
          throw refusal(rename, `There is a ${to} already. Drop or rename that in a migration before this one.`);
      }
      return inOrder(alike.map(({ block, stored }) => [stored.name, block.dbName ?? block.name])).map(
        ([from, to]) =>
          `ALTER ${isModel(kind) ? "TABLE" : "TYPE"} ${sqlName(this.shape, { schema, name: from })} RENAME TO ${quoteName(to)}`,
      );
    });
  }

  /** The table of an implicit many-to-many relation is named after its models, and its column A is for the first of those. */
  links(): string[] {
    return this.datamodel.models.flatMap((model) =>
      model.fields.flatMap((field) => {
        const target = this.datamodel.models.find(({ name }) => name === field.type);
        const opposite = target?.fields.find(
          (other) => other !== field && other.relationName === field.relationName && other.type === model.name,
        );
        if (!target || !field.isList || !opposite?.isList) return [];
        const isFirst = model === target ? field.name < opposite.name : model.name < target.name;
        if (!isFirst) return [];
        const [ours, theirs] = [this.oldName(model), this.oldName(target)];
        const wasFirst =
          model === target ? this.oldField(model, field.name) < this.oldField(model, opposite.name) : ours < theirs;
        const isUnnamed = field.relationName === `${model.name}To${target.name}`;
        const name = `_${field.relationName}`;
        const old = isUnnamed ? `_${wasFirst ? ours : theirs}To${wasFirst ? theirs : ours}` : name;
        const stored = [model, target].map((end) => this.find(end, old.slice(0, 63))).find(Boolean);
        if (stored === undefined) return [];
        const table = sqlName(this.shape, stored);
        const swaps = inOrder(
          wasFirst
            ? []
            : [
                ["A", "B"],
                ["B", "A"],
              ],
        ).map(([from, to]) => `ALTER TABLE ${table} RENAME COLUMN "${from}" TO "${to}"`);
        return old === name ? swaps : [...swaps, `ALTER TABLE ${table} RENAME TO ${quoteName(name)}`];
      }),
    );
  }

  private oldName({ name }: Block): string {
    return this.renames.find(({ owner, to }) => owner === undefined && to === name)?.from ?? name;
  }

  private oldField(model: DatamodelModel, name: string): string {
    return (
      this.renames.find((one) => one.owner !== undefined && one.to === name && this.ownerOf(one) === model)?.from ??
      name
    );
  }

  /** A model or an enum may go by either of its names, and the old one wins. */
  private ownerOf(rename: Rename): Block {
    const block =
      this.all.find((one) => this.oldName(one) === rename.owner) ?? this.all.find(({ name }) => name === rename.owner);
    if (block) return block;
    throw refusal(rename, `The Prisma schema has no model or enum ${rename.owner}.`);
  }

  private storedOf(block: Block): (Named & { members: readonly string[] }) | undefined {
    const old = this.oldName(block);
    return (old === block.name ? undefined : this.find(block, old)) ?? this.find(block, block.dbName ?? block.name);
  }

  private find(block: Block, name: string): (Named & { members: readonly string[] }) | undefined {
    const { home, tables, enums } = this.shape;
    // Prisma's datamodel does not say which schema an enum is in.
    const found = isModel(block)
      ? byName(tables, { schema: block.schema ?? home, name })
      : (byName(enums, { schema: home, name }) ?? enums.find((one) => one.name === name));
    return (
      found && {
        schema: found.schema,
        name,
        members: ("columns" in found ? found.columns : found.values).map((one) => one.name),
      }
    );
  }

  private moveOf(rename: Rename, block: Block, stored: readonly string[]): Move[] {
    const member = (isModel(block) ? block.fields : block.values).find(({ name }) => name === rename.to);
    if (member === undefined)
      throw refusal(rename, `${block.name} has no ${rename.to} in the Prisma schema. Rename it there first.`);
    const to = member.dbName ?? member.name;
    // A relation has no column, and with @map only Prisma's name may have changed.
    if (("kind" in member && member.kind === "object") || (!stored.includes(rename.from) && stored.includes(to)))
      return [];
    if (!stored.includes(rename.from))
      throw refusal(
        rename,
        `In the migrations, ${block.name} has only ${stored.join(", ")}. If it had @map, give that name.`,
      );
    const isFreed = this.renames.some(
      (one) => one.owner !== undefined && one.from === to && this.ownerOf(one) === block,
    );
    if (stored.includes(to) && !isFreed)
      throw refusal(rename, `${block.name} has a ${to} already. Drop that in a migration before this one.`);
    return rename.from === to ? [] : [[rename.from, to]];
  }
}

/** Where one takes another's name, all go by way of a name that nothing has. */
function inOrder(moves: readonly Move[]): Move[] {
  if (!moves.some(([, to]) => moves.some(([from]) => from === to))) return [...moves];
  return [
    ...moves.map(([from], at): Move => [from, `renaming_${at}`]),
    ...moves.map(([, to], at): Move => [`renaming_${at}`, to]),
  ];
}
