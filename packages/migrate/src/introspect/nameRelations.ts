import { type Block, editBlocks, type Member, readBlocks, type SchemaFile } from "@facet/prisma";
import pluralize from "pluralize";
import { claimName, fieldName, pascalCase } from "./conventionalNames.js";
import type { CatalogueEntry } from "./readCatalogue.js";

interface Side {
  member: Member;
  target: string;
  isList: boolean;
  relation: string | undefined;
  foreignKey: string[];
}

/** Gives conventional names to the relation fields that introspection has added since `before`. */
export function nameRelations(
  files: SchemaFile[],
  before: SchemaFile[],
  catalogue: CatalogueEntry[],
  defaultSchema: string,
): SchemaFile[] {
  const models = new Map(readBlocks(files).flatMap((block) => (isModel(block) ? [[block.name, block]] : [])));
  const earlier = new Map(readBlocks(before).map((block) => [block.name, block.members.map(readSide)]));
  const sidesOf = (model: string): Side[] =>
    (models.get(model)?.members ?? []).map(readSide).filter(({ target }) => models.has(target));
  const tableOf = (model: string): string =>
    `${models.get(model)?.schema ?? defaultSchema}.${models.get(model)?.sqlName}`;

  return editBlocks(files, (block) => {
    if (!isModel(block)) return block.text;
    const sides = sidesOf(block.name);
    const added = sides.filter(
      ({ member, target }) =>
        !earlier.get(block.name)?.some((old) => old.member.name === member.name && old.target === target),
    );
    const members = models.get(block.name)?.members ?? [];
    const kept = members.filter((member) => !added.some((side) => side.member === member));
    const taken = new Set(kept.map(({ name }) => name));
    const lines = new Map<Member | undefined, string>();
    // The side with the foreign key has the better claim to a name.
    for (const side of added.sort((a, b) => b.foreignKey.length - a.foreignKey.length)) {
      const opposite = sidesOf(side.target).find(
        (other) => other.target === block.name && other.relation === side.relation && other.member !== side.member,
      );
      const ambiguous = sides.filter(({ target }) => target === side.target).length > 1;
      let { rest } = side.member;
      if (side.isList && opposite?.isList && side.relation === undefined) {
        // Prisma derives a join table's name from its models' names, which are no longer those that it was made with.
        const tables = [tableOf(block.name), tableOf(side.target)].sort().join();
        const join = catalogue.find(({ joins }) => joins?.toSorted().join() === tables)?.name.slice(1);
        if (join && join !== [block.name, side.target].sort().join("To")) rest += ` @relation(${JSON.stringify(join)})`;
      }
      lines.set(side.member, `  ${claimName(taken, ...candidates(side, opposite, ambiguous))} ${rest}`);
    }
    // On a second run, introspection forgets that a relation to an ignored model must be ignored too.
    for (const { member, target } of sides.filter((side) => !added.includes(side))) {
      if (isIgnored(models.get(target)) && !isIgnored(block) && !member.rest.includes("@ignore")) {
        lines.set(member, `  ${member.name} ${member.rest} @ignore`);
      }
    }
    // Lines are matched by position, as tables of one name in two schemas give two fields of one name.
    let position = 0;
    return block.text.replace(/^ +[\p{L}\p{N}_]+ .*$/gmu, (line) => lines.get(members[position++]) ?? line);
  });
}

function isModel({ kind }: Block): boolean {
  return kind === "model" || kind === "view";
}

function isIgnored(block: Block | undefined): boolean {
  return /^\s*@@ignore/m.test(block?.text ?? "");
}

function readSide(member: Member): Side {
  return {
    member,
    target: /^[^\s?[(]*/.exec(member.rest)?.[0] ?? "",
    isList: /^\S+\[\]/.test(member.rest),
    relation: /@relation\("([^"]*)"/.exec(member.rest)?.[1],
    foreignKey: /fields: \[([^\]]*)\]/.exec(member.rest)?.[1]?.split(", ") ?? [],
  };
}

/** Names for one side of a relation, best first: `supportRep`, `reportsToEmployee`, `tracks`, `messagesBySender`. */
function candidates(side: Side, opposite: Side | undefined, ambiguous: boolean): string[] {
  const plain = side.isList ? pluralize.plural(fieldName(side.target)) : fieldName(side.target);
  if (side.foreignKey.length > 0) {
    const role = roleOf(side);
    const qualified = role === plain ? `${plain}Record` : role + side.target;
    if (side.foreignKey.length > 1) return ambiguous ? [role, qualified] : [plain, qualified];
    return role === "id" ? [plain, `${plain}Record`] : [role, qualified];
  }
  if (!opposite || opposite.foreignKey.length === 0) return [plain, `related${pascalCase(plain)}`];
  const role = roleOf(opposite);
  const qualified = `${plain}By${pascalCase(role)}`;
  if (side.isList && role === "parent" && side.target === opposite.target) return ["children", qualified];
  return ambiguous ? [qualified] : [plain, qualified];
}

function roleOf({ foreignKey }: Side): string {
  return (foreignKey.at(-1) ?? "").replace(/(?<=.)(Id|Uuid|Fk|_id)$/, "");
}
