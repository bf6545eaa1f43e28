import type { Column, Field, Filter, ModelDescription, Relation, Row } from "@facet/model";
import type { Selection } from "../walk/Selection.js";
import type { PageQuery } from "./pageQuery.js";

/** How to read a selection for one caller. It is made once and run many times, so nothing changes it. */
export interface Plan {
  readonly model: ModelDescription;
  readonly selection: Selection;
  /** The statement that reads the rows, with as many of their relations as Prisma can join. */
  readonly first: Statement;
  /** Statements for the rest, each over all the rows at once. */
  readonly followUps: readonly Statement[];
  /** The steps of all the statements. */
  readonly steps: readonly Step[];
  readonly connections: readonly { readonly slot: string; readonly page: PageQuery }[];
  readonly checks: readonly FieldCheck[];
  readonly instants: readonly Column[];
  /** One row can bring a list of others with it. */
  readonly fansOut: boolean;
  /** It may not be kept for later requests. */
  readonly fleeting: boolean;
}

export interface Statement {
  /** A Prisma `select`. */
  readonly select: Row;
  /** The rows for which a follow-up has anything to give. */
  readonly filter: Filter;
  readonly steps: Step[];
}

/** One relation or count in a statement, and the slot that it goes to. */
export interface Step {
  readonly slot: string;
  readonly relation: Relation;
  /** Undefined for a count. */
  readonly plan: Plan | undefined;
  readonly unpaged: boolean;
}

/** A field that the caller may read on some rows only. */
export interface FieldCheck {
  readonly field: Field;
  readonly filter: Filter;
  /** Decides from the row's own columns, where the rule is simple enough. Otherwise the database is asked. */
  readonly test: ((row: Row) => boolean) | undefined;
}
