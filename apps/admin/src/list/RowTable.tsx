import { ArrowDown, ArrowUp, ChevronRight } from "lucide-react";
import type { SortPayload } from "ra-core";
import type { MouseEvent, ReactNode } from "react";
import { Link, useNavigate } from "react-router-dom";
import { sortsBy } from "../api/listQuery.js";
import type { Field, Model, Row } from "../model/Model.js";
import { hasPage, labelOf, pathOf } from "../model/rowIdentity.js";
import { isNumeric } from "../model/shapeOf.js";
import { Cell } from "./Cell.js";

interface Props {
  model: Model;
  columns: readonly Field[];
  rows: readonly Row[];
  busy?: boolean;
  sorting?: { sort: SortPayload; setSort: (sort: SortPayload) => void };
  selection?: { ticked: readonly Row[]; select: (rows: Row[]) => void };
  action?: (row: Row) => ReactNode;
}

export function RowTable({ model, columns, rows, busy, sorting, selection, action }: Props): ReactNode {
  const navigate = useNavigate();
  const opens = hasPage(model);
  const styleOf = (field: Field): string | undefined => {
    if (model.naming.includes(field)) return "name";
    return isNumeric(field) ? (model.key.includes(field) ? "key" : "number") : undefined;
  };
  const isSelected = ({ id }: Row): boolean => selection?.ticked.some((row) => row.id === id) ?? false;

  function toggle(some: readonly Row[], on: boolean): void {
    const others = selection?.ticked.filter(({ id }) => !some.some((row) => row.id === id)) ?? [];
    selection?.select(on ? [...others, ...some] : others);
  }

  function open(event: MouseEvent, row: Row): void {
    const aimedElsewhere = (event.target as Element).closest("a, button, .tick") || getSelection()?.toString();
    if (opens && !aimedElsewhere) void navigate(pathOf(model, row.values));
  }

  function heading(field: Field): ReactNode {
    const order = sorting?.sort.field === field.name ? sorting.sort.order : undefined;
    return (
      <th
        key={field.name}
        className={styleOf(field)}
        aria-sort={order && (order === "ASC" ? "ascending" : "descending")}
      >
        {sorting && sortsBy(field).length > 0 ? (
          <button onClick={() => sorting.setSort({ field: field.name, order: order === "ASC" ? "DESC" : "ASC" })}>
            {field.label}
            {order && (order === "ASC" ? <ArrowUp /> : <ArrowDown />)}
          </button>
        ) : (
          field.label
        )}
      </th>
    );
  }

  return (
    <div className="scroller" tabIndex={0} role="group" aria-label={`Table of ${model.plural}`}>
      <table className="rows cards" aria-busy={busy} data-opens={opens}>
        <thead>
          <tr>
            {selection && (
              <th className="tick">
                <label>
                  <input
                    type="checkbox"
                    aria-label="Select this page"
                    checked={rows.every(isSelected)}
                    onChange={(event) => toggle(rows, event.target.checked)}
                  />
                </label>
              </th>
            )}
            {columns.map(heading)}
            <th className="end">
              <span className="unseen">Actions</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.id} data-selected={isSelected(row)} onClick={(event) => open(event, row)}>
              {selection && (
                <td className="tick">
                  <label>
                    <input
                      type="checkbox"
                      aria-label={`Select ${labelOf(model, row.values)}`}
                      checked={isSelected(row)}
                      onChange={(event) => toggle([row], event.target.checked)}
                    />
                  </label>
                </td>
              )}
              {columns.map((field) => (
                <Cell key={field.name} field={field} values={row.values} className={styleOf(field)} busy={busy} />
              ))}
              <td className="end">
                {action?.(row)}
                {opens && (
                  <Link
                    className="icon-button"
                    to={pathOf(model, row.values)}
                    aria-label={`Open ${labelOf(model, row.values)}`}
                  >
                    <ChevronRight />
                  </Link>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
