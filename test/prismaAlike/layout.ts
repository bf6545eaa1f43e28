/** A row as PostgreSQL spells it. */
export type Stored = Record<string, string | null>;
export type Tables = Record<string, Stored[]>;

/** One side of a relation of schema.prisma. */
export interface Side {
  model: string;
  name: string;
  target: string;
  opposite: string;
  kind: string;
  list: boolean;
  required: boolean;
  /** Empty where this side does not hold the foreign key. */
  foreignKey: string[];
  references: string[];
  linked(tables: Tables, row: Stored): Stored[];
}

export const MODELS = ["Team", "Member", "Profile", "Passport", "Project", "Task", "Tag", "Note", "Sample"];
export const LINK_TABLES = { _MemberToTag: ["Member", "Tag"], _NoteToTag: ["Note", "Tag"], _Tags: ["Tag", "Tag"] };

/** The columns by which a write names a row. A note's own key is generated, and so differs between the databases. */
export const keyOf = (model: string): string[] => ({ Project: ["teamId", "code"], Note: ["no"] })[model] ?? ["id"];

function sides(kind: string, from: string, to: string, own: Partial<Side>, far: Partial<Side>): Side[] {
  const [model, name] = from.split(".");
  const [target, opposite] = to.split(".");
  const plain = { kind, list: true, required: false, foreignKey: [], references: [] };
  return [
    { ...plain, model, name, target, opposite, ...own },
    { ...plain, model: target, name: opposite, target: model, opposite: name, ...far },
  ] as Side[];
}

function held(kind: string, from: string, to: string, columns: Record<string, string>, required = false): Side[] {
  const refers = (child: Stored, parent: Stored) => Object.entries(columns).every(([a, b]) => child[a] === parent[b]);
  const [children, parents] = [from, to].map((side) => side.split(".")[0]);
  const own: Partial<Side> = {
    list: false,
    required,
    foreignKey: Object.keys(columns),
    references: Object.values(columns),
    linked: (tables, row) => tables[parents].filter((parent) => refers(row, parent)),
  };
  return sides(kind, from, to, own, {
    list: !kind.endsWith("one-to-one"),
    linked: (tables, row) => tables[children].filter((child) => refers(child, row)),
  });
}

function manyToMany(kind: string, from: string, to: string, table: string): Side[] {
  const [a, b] = LINK_TABLES[table];
  const across = (near: string, far: string, target: string) => ({
    linked: (tables: Tables, row: Stored) =>
      tables[target].filter(({ id }) => tables[table].some((link) => link[near] === row.id && link[far] === id)),
  });
  return sides(kind, from, to, across("A", "B", b), across("B", "A", a));
}

export const SIDES = [
  ...held("one-to-many", "Member.team", "Team.members", { teamId: "id" }),
  ...held("one-to-many", "Sample.team", "Team.samples", { teamId: "id" }),
  ...held("one-to-many", "Task.note", "Note.tasks", { noteId: "id" }),
  ...held("required one-to-many", "Project.team", "Team.projects", { teamId: "id" }, true),
  ...held("self", "Member.mentor", "Member.pupils", { mentorId: "id" }),
  ...held("compound", "Task.project", "Project.tasks", { teamId: "teamId", code: "code" }),
  ...held("one-to-one", "Profile.member", "Member.profile", { memberId: "id" }),
  ...held("required one-to-one", "Passport.member", "Member.passport", { memberId: "id" }, true),
  ...manyToMany("many-to-many", "Member.tags", "Tag.members", "_MemberToTag"),
  ...manyToMany("many-to-many", "Note.tags", "Tag.notes", "_NoteToTag"),
  ...manyToMany("self many-to-many", "Tag.broader", "Tag.narrower", "_Tags"),
];

export const oppositeOf = (side: Side) =>
  SIDES.find(({ model, name }) => model === side.target && name === side.opposite)!;
