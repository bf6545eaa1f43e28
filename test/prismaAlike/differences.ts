import type { RelationMode } from "../relationModes.js";
import { keyOf, LINK_TABLES, MODELS, oppositeOf, type Tables } from "./layout.js";
import type { RandomWrite, Step } from "./RandomWrite.js";
import type { Outcome } from "./startPair.js";

// Every way in which Facet is meant to differ from Prisma Client is in this file.

/** Without foreign keys, Prisma leaves behind the many-to-many links of a row that is deleted or gets a new key. */
export function mendPrismasDatabase(mode: RelationMode): string {
  const follow = (table: string, column: string, model: string) =>
    `ALTER TABLE "${table}" ADD FOREIGN KEY ("${column}") REFERENCES "${model}" ON DELETE CASCADE ON UPDATE CASCADE;`;
  const tables = mode === "prisma" ? Object.entries(LINK_TABLES) : [];
  return tables.map(([table, [a, b]]) => follow(table, "A", a) + follow(table, "B", b)).join("");
}

const on = ({ side }: Step, ...names: string[]) => names.includes(`${side.model}.${side.name}`);
const connects = ({ word }: Step) => word === "connect" || word === "connectOrCreate";
const isEmpty = (data: object) => Object.keys(data).length === 0;
const isLinked = ({ side, linked }: Step, where: any) =>
  linked.some((row) => keyOf(side.target).every((column) => +row[column]! === (where.teamId_code ?? where)[column]));

type Applies = (write: RandomWrite, mode: RelationMode) => boolean;
const someStep =
  (applies: (step: Step) => boolean): Applies =>
  (write) =>
    write.steps.some(applies);

/** The writes that are not sent, by the reason. */
const LEFT_OUT: Record<string, Applies> = {
  "Facet moves a sequence past a chosen key, so the next that it draws is another": ({ forms }) =>
    forms.has("autoincrement") && forms.has("chosen key of a sequence"),

  "Prisma moves an @updatedAt that is given, when it links a parent in a second update": ({ args, steps }) =>
    steps.some(({ word }) => word === "upsert") &&
    [args.data, args.update].some((data: any) => data?.updatedAt || data?.touchedAt),

  "Without foreign keys, Prisma takes its referential actions even for a key that is set to its own value": (
    { forms },
    mode,
  ) => mode === "prisma" && forms.has("key that may stay"),

  "Facet connects a row once, where Prisma looks for it again under the key that connecting has changed": someStep(
    (step) =>
      step.word === "connectOrCreate" &&
      on(step, "Team.projects") &&
      new Set(step.items.map(({ where }) => JSON.stringify(where))).size < step.items.length,
  ),

  "Prisma's set matches each part of a compound key by itself, and so moves rows that were not named": someStep(
    (step) =>
      step.word === "set" &&
      on(step, "Team.projects") &&
      new Set(step.items.filter((item) => !isLinked(step, item)).map(({ teamId_code }) => teamId_code.teamId)).size > 1,
  ),

  "Facet refuses a set that names no row, which Prisma passes over": ({ forms }) => forms.has("set of no row"),

  "Prisma's connectOrCreate does not make room in a one-to-one for the row that it creates, as its create does": (
    write,
  ) =>
    write.forms.has("connectOrCreate of no row") &&
    write.steps.some((step) => step.word === "connectOrCreate" && on(step, "Member.profile") && step.linked.length > 0),

  "Prisma does not look for the row of a nested update without data, and drops the updates after it": ({ steps }) =>
    steps.some((step) => {
      if (step.word !== "update") return false;
      if (!step.side.list) return isEmpty(step.items[0]) && step.linked.length === 0;
      const alone = step.items.length === 1 && steps.every((other) => other === step || other.side !== step.side);
      return step.items.some(({ where, data }) => isEmpty(data) && !(alone && isLinked(step, where)));
    }),

  "A row lets go of the parent that it deletes, where Prisma has it meet the Cascade or the Restrict": someStep(
    (step) => step.word === "delete" && on(step, "Task.project", "Task.note", "Member.mentor"),
  ),

  "Prisma refuses to disconnect a row that needs its parent even when there is no such row": ({ steps, forms }) =>
    steps.some((step) => {
      if (step.word !== "disconnect" || !oppositeOf(step.side).required) return false;
      if (!step.side.list) return step.linked.length === 0;
      return forms.has("new key of Team") || !step.items.some((where) => isLinked(step, where));
    }),

  "Prisma refuses a connectOrCreate of the row that a required one-to-one has already": someStep(
    (step) =>
      step.word === "connectOrCreate" &&
      step.side.kind === "required one-to-one" &&
      isLinked(step, step.items[0].where),
  ),

  "Without foreign keys, Prisma takes no referential action when a nested write changes a key": (
    { steps, tables },
    mode,
  ) => {
    const hasTasks = (item: any) => {
      const { teamId, code } = (item.where ?? item).teamId_code;
      return tables.Task.some((task) => task.teamId === `${teamId}` && task.code === `${code}`);
    };
    const movesProject = (step: Step) =>
      on(step, "Project.team")
        ? step.action === "update" && (connects(step) || step.word === "create")
        : on(step, "Team.projects") && (connects(step) || step.word === "set") && step.items.some(hasTasks);
    return mode === "prisma" && steps.some(movesProject);
  },
};

export function whyLeftOut(write: RandomWrite, mode: RelationMode): string | undefined {
  return Object.keys(LEFT_OUT).find((reason) => LEFT_OUT[reason](write, mode));
}

const PRISMAS_OWN_FAILURES = [
  // Without foreign keys: an upsert that changes a key, and deleting several rows that have a one-to-one.
  /Expected an array or an object, got/,
  /Expected zero or one element, got/,
  // A list of new rows of which some give a foreign key, and others its relation.
  /Unknown argument `(teamId|code|mentorId|noteId|team|mentor|project|note|id)`/,
];

/** Whether Prisma could not do a valid write, so that nothing says what its outcome should be. */
export function isPrismasOwnFailure({ error, tables }: Outcome, { tables: before }: RandomWrite): boolean {
  if (error === undefined) return false;
  // Without foreign keys, an update that meets a Restrict keeps the referential actions that came before it.
  const links = (of: Tables) => JSON.stringify(MODELS.map((model) => of[model].map(({ memberId }) => memberId)));
  return PRISMAS_OWN_FAILURES.some((text) => text.test(error.message)) || links(tables) !== links(before);
}

/** The model whose rows this step may unlink, if any. */
function unlinkedBy({ side, word }: Step): string | undefined {
  const holds = side.foreignKey.length > 0;
  if (!holds && oppositeOf(side).foreignKey.length === 0) return undefined;
  const replaces = side.kind.endsWith("one-to-one") && word !== "update" && word !== "delete";
  if (replaces || word === "set" || word === "disconnect" || (word === "delete" && holds))
    return holds ? side.model : side.target;
}

/**
 * Prisma's tables, as Facet should leave them. To Facet, unlinking a row is an update of it, which moves its
 * `@updatedAt` as linking does. Prisma moves it only for linking.
 */
export function expectedOfFacet({ steps }: RandomWrite, prismas: Tables, facets: Tables): Tables {
  const expected = { ...prismas };
  for (const model of new Set(steps.flatMap((step) => unlinkedBy(step) ?? []))) {
    expected[model] = prismas[model].map((row) => {
      const twin = facets[model].find((other) => keyOf(model).every((column) => other[column] === row[column]));
      const moved = ["updatedAt", "touchedAt"].filter((column) => twin?.[column] === "now");
      return { ...row, ...Object.fromEntries(moved.map((column) => [column, "now"])) };
    });
  }
  return expected;
}
