import { createHash, randomUUID } from "node:crypto";
import { badInput, checkText, FacetError, type Sql } from "@facet/model";

const LONGEST = { name: 80, address: 8_000 };
const MOST_OWN = 50;
const MOST_SHARED = 100;

/** Someone who looks at one model's views. They meet only those of their own tenant. */
export interface Viewer {
  readonly model: string;
  readonly tenant: string | null;
  /** Equal for one person's credentials. Only its hash is stored. */
  readonly identity: string;
}

export interface SavedView {
  readonly id: string;
  readonly name: string;
  readonly address: string;
  readonly shared: boolean;
  /** Whether the viewer saved it. */
  readonly mine: boolean;
}

function valuesOf({ model, tenant, identity }: Viewer): unknown[] {
  return [model, tenant, createHash("sha256").update(identity).digest()];
}

/** The viewer's own views and the shared ones, by name. */
export async function listViews(sql: Sql, viewer: Viewer): Promise<SavedView[]> {
  const { rows } = await sql.query<SavedView>(
    `SELECT id, name, address, shared, owner = $3 AS mine FROM facet.saved_view
     WHERE model = $1 AND (owner = $3 AND tenant IS NOT DISTINCT FROM $2
       OR shared AND (tenant = $2 OR tenant IS NULL AND $2 IS NULL))
     ORDER BY lower(name), shared`,
    valuesOf(viewer),
  );
  return rows;
}

/** The same, kept from changing until the transaction ends, so that names stay apart and the bounds hold. */
export async function lockViews(sql: Sql, viewer: Viewer): Promise<SavedView[]> {
  const scope = JSON.stringify(["facet.saved_view", viewer.model, viewer.tenant]);
  await sql.query("SELECT pg_advisory_xact_lock(hashtextextended($1, 0))", [scope]);
  return listViews(sql, viewer);
}

export async function modelOfView(sql: Sql, id: string): Promise<string | undefined> {
  if (checkText(id)) return undefined;
  return (await sql.query<{ model: string }>("SELECT model FROM facet.saved_view WHERE id = $1", [id])).rows[0]?.model;
}

/** Stores a new view, or the new state of one that has an id. `known` is what `lockViews` gave. */
export async function saveView(
  sql: Sql,
  viewer: Viewer,
  known: readonly SavedView[],
  given: Omit<SavedView, "id"> & { readonly id?: string },
): Promise<SavedView> {
  const view = { ...given, id: given.id ?? randomUUID(), name: given.name.trim() };
  checkTexts(view);
  checkRoom(
    view,
    known.filter(({ id }) => id !== view.id),
  );
  await sql.query(
    `INSERT INTO facet.saved_view (model, tenant, owner, id, name, address, shared) VALUES ($1, $2, $3, $4, $5, $6, $7)
     ON CONFLICT (id) DO UPDATE SET name = $5, address = $6, shared = $7`,
    [...valuesOf(viewer), view.id, view.name, view.address, view.shared],
  );
  return view;
}

export async function deleteView(sql: Sql, { id }: SavedView): Promise<void> {
  await sql.query("DELETE FROM facet.saved_view WHERE id = $1", [id]);
}

function checkTexts(view: SavedView): void {
  if (view.name === "") throw badInput({ name: "Must not be empty." });
  for (const part of ["name", "address"] as const) {
    const tooLong = view[part].length > LONGEST[part] ? `Must be at most ${LONGEST[part]} characters.` : undefined;
    const problem = tooLong ?? checkText(view[part])?.message;
    if (problem) throw badInput({ [part]: problem });
  }
}

function checkRoom({ name, shared, mine }: SavedView, others: readonly SavedView[]): void {
  const alike = others.filter((other) => other.shared === shared);
  if (alike.some((other) => other.name.toLowerCase() === name.toLowerCase())) {
    const holder = shared ? "A shared view has" : "A view of yours has";
    throw new FacetError("CONFLICT", `${holder} this name already. Choose another name, or replace that view.`);
  }
  const full = (holder: string, value: number): FacetError =>
    new FacetError("LIMIT_EXCEEDED", `${holder} at most ${value} views of one list. Delete one first.`, {
      limit: "saved views",
      value,
    });
  if (mine && others.filter((other) => other.mine).length >= MOST_OWN) throw full("You can save", MOST_OWN);
  if (shared && alike.length >= MOST_SHARED) throw full("A team can share", MOST_SHARED);
}
