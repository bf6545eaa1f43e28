import type { Action, Column, Field, ModelDescription, Relation } from "../description.js";
import { FacetError } from "../errors.js";
import { isAdmin, type Caller } from "./caller.js";
import type { Filter } from "./Condition.js";
import { hasValue, isNotNull, onColumn } from "./fieldConditions.js";
import { and, partsOf } from "./filter.js";
import { ignoreDeletedRows } from "./ignoreDeletedRows.js";
import { both, implies, knownOfTarget } from "./implies.js";
import { presetValue } from "./presetValue.js";
import { evaluateRules, type Rule } from "./rules.js";
import { rulesText } from "./ruleText.js";
import { simplify } from "./simplify.js";
import { isConfined, tenantRows } from "./tenant.js";
import type { Where } from "./where/parsePrismaWhere.js";
import { toPrismaWhere } from "./where/toPrismaWhere.js";

const known = new WeakMap<Caller, Access>();

/** What one list of rules comes to. */
interface Outcome {
  readonly subject: ModelDescription | Field;
  readonly action: string;
  /** Deleted rows included. */
  readonly allowed: Filter;
  readonly rows: Filter;
}

/** The rules as they stand for one caller, as filters. */
export class Access {
  private readonly admin: boolean;
  private readonly outcomes = new Map<readonly Rule[], Outcome>();
  private readonly proofs = new Map<Relation, Filter>();
  private presets: Map<Column, Filter> | undefined;
  private calledFunction = false;

  private constructor(readonly caller: Caller) {
    this.admin = isAdmin(caller);
  }

  /** A rule that is a function may read the clock, so its outcome does not outlive the requests under way. */
  static of(caller: Caller): Access {
    let access = known.get(caller);
    if (access === undefined || access.calledFunction) known.set(caller, (access = new Access(caller)));
    return access;
  }

  /** Whether the model's rules pass the caller by. A tenant's admin is none for the models that tenants share. */
  administers({ tenancy }: ModelDescription): boolean {
    return this.admin && (tenancy?.path !== undefined || !isConfined(this.caller, tenancy));
  }

  /** The rows on which the caller may take the action. */
  rows(model: ModelDescription, action: Action): Filter {
    return this.ofModel(model, action).rows;
  }

  /** The same, with those that `softDelete` hides. */
  rowsDeletedOrNot(model: ModelDescription, action: Action): Filter {
    return this.ofModel(model, action).allowed;
  }

  /** The deleted rows that the caller may bring back: those that it could have deleted, and could create again. */
  restorable(model: ModelDescription): Filter {
    const { softDelete } = model;
    const actions = ["read", "delete", "create"] as const;
    const allowed = actions.map((action) => this.rowsDeletedOrNot(model, action)).reduce(both);
    return softDelete !== undefined && and(allowed, isNotNull(softDelete));
  }

  /** The rows of the caller's tenant, whatever the rules. */
  confinement(model: ModelDescription): Filter {
    return !isConfined(this.caller, model.tenancy) || tenantRows(this.caller, model);
  }

  /** The rows on which the caller may read the field, among those that it may read at all. */
  readable(field: Field): Filter {
    if (field.kind === "computed" && field.permission)
      return !field.model.view && this.rows(field.model, field.permission);
    const own = field.rules.read ? this.ofField(field, field.rules.read, "read") : true;
    if (field.kind === "relation") return own;
    if (field.kind === "column") {
      // An expression runs none of the middleware of the columns that it reads.
      const reads = field.sql?.reads.map(
        (column) => (!column.guarded || this.administers(field.model)) && this.readable(column),
      );
      return reads ? and(own, ...new Set(reads)) : own;
    }
    return and(own, ...field.needs.map(([first]) => (first ? this.readable(first) : true)));
  }

  /** The rows on which the caller may write the field, among those that it may write at all. */
  writable(field: Field): Filter {
    if (field.kind === "column" && field.preset) return this.ofPreset(field);
    if (field.rules.write) return this.ofField(field, field.rules.write, "write");
    // Choosing a generated key can use its sequence up, so it is for callers who may change every row anyway.
    if (field.kind === "column" && field.autoincrement) return this.rowsDeletedOrNot(field.model, "update") === true;
    return true;
  }

  /** The related rows that the caller may read. A model without a class is reached only by the project's own code. */
  related(relation: Relation): Filter {
    return relation.target.served ? this.rows(relation.target, "read") : this.confinement(relation.target);
  }

  /** What is left to test of `related`, from a row that has passed its own read rule. It is true where that proves it all. */
  unproved(relation: Relation): Filter {
    let rest = this.proofs.get(relation);
    if (rest === undefined) {
      // Rows without a class have passed no rule.
      const known = relation.model.served ? knownOfTarget(relation, this.rows(relation.model, "read")) : true;
      const parts = partsOf(this.related(relation), "and");
      this.proofs.set(relation, (rest = and(...parts.filter((part) => !implies(known, part)))));
    }
    return rest;
  }

  /** Whether the caller may learn the field's value on every row that it can see, without its middleware running. */
  comparable(field: Field): boolean {
    if (field.guarded && !this.administers(field.model)) return false;
    const rule = this.readable(field);
    return typeof rule === "boolean" ? rule : implies(this.rows(field.model, "read"), rule);
  }

  /** Filtering, sorting or grouping by a field tells of its value on every row. */
  assertComparable(field: Field, verb: string): void {
    if (this.comparable(field)) return;
    const reason = field.guarded
      ? "its middleware runs only when it is selected"
      : "you may not read it on every row that you can see";
    throw new FacetError("FORBIDDEN", `You may not ${verb} ${field.model.name}.${field.name}, because ${reason}.`);
  }

  /** Each list of rules that has been evaluated for this caller, and what it came to. */
  explain(): { subject: string; rules: string; outcome: boolean | Where }[] {
    return [...this.outcomes].map(([rules, { subject, action, rows }]) => {
      const isField = "kind" in subject;
      const model = isField ? subject.model : subject;
      const path = isField || this.confinement(model) === true ? undefined : model.tenancy?.path;
      const parts = [
        this.administers(model) ? "admin" : rules.length === 0 ? "admins only" : rulesText(rules),
        ...(path ? [`tenant: ${path.map(({ property }) => property).join(".")}`] : []),
        ...(!isField && model.softDelete ? [`softDelete: ${model.softDelete.property}`] : []),
      ];
      const name = isField ? `${model.name}.${subject.name}` : model.name;
      const outcome = typeof rows === "boolean" ? rows : toPrismaWhere(rows);
      return { subject: `${name} ${action}`, rules: parts.join("; "), outcome };
    });
  }

  private ofModel(model: ModelDescription, action: Action): Outcome {
    const rules = model.rules[action];
    let outcome = this.outcomes.get(rules);
    if (outcome === undefined) {
      const tenant = this.confinement(model);
      const allowed = tenant !== false && both(tenant, this.evaluate(rules, model, action));
      const rows = model.softDelete ? both(allowed, hasValue(model.softDelete, null)) : allowed;
      this.outcomes.set(rules, (outcome = { subject: model, action, allowed, rows }));
    }
    return outcome;
  }

  private ofField(field: Field, rules: readonly Rule[], action: "read" | "write"): Filter {
    let outcome = this.outcomes.get(rules);
    if (outcome === undefined) {
      const rows = this.evaluate(rules, field.model, action === "read" ? action : "update");
      this.outcomes.set(rules, (outcome = { subject: field, action, allowed: rows, rows }));
    }
    return outcome.rows;
  }

  /** The column may be written where that changes nothing: the row holds the caller's own value, before and after. */
  private ofPreset(column: Column): Filter {
    if (this.administers(column.model)) return true;
    let rows = this.presets?.get(column);
    if (rows === undefined) {
      this.calledFunction = true;
      const value = column.list || column.type === "Json" ? undefined : presetValue(column, this.caller);
      rows = value !== undefined && onColumn(column, "equals", value);
      (this.presets ??= new Map()).set(column, rows);
    }
    return rows;
  }

  private evaluate(rules: readonly Rule[], model: ModelDescription, action: Action): Filter {
    if (this.administers(model)) return true;
    // On a shared model, a rule for admins means those of the whole service.
    const roles = this.caller.roles.filter((role) => role !== "admin");
    const filter = evaluateRules(rules, {
      model,
      action,
      caller: this.admin ? { ...this.caller, roles } : this.caller,
      rowsOf: (other, asked) => this.rows(other, asked),
      onCall: () => (this.calledFunction = true),
    });
    return ignoreDeletedRows(simplify(filter ?? true));
  }
}

/** Whether some caller may be refused this field on a row that it can read. */
export function hasReadRule(field: Field): boolean {
  if (field.rules.read) return true;
  if (field.kind === "computed") return field.permission !== undefined || field.needs.flat().some(hasReadRule);
  return field.kind === "column" && !!field.sql?.reads.some((column) => column.guarded || hasReadRule(column));
}
