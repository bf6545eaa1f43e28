import type { ReactNode } from "react";
import type { Field, Model, Values } from "../model/Model.js";
import { idOf, keyBeside, labelOf } from "../model/rowIdentity.js";
import { figure } from "../model/wording.js";
import { Table } from "../ui/Table.js";
import { Value } from "../ui/Value.js";

interface Props {
  model: Model;
  rows: readonly Values[];
  /** How many are acted on, which is more than are known when a whole list is selected. */
  count: number;
  /** A field to show beside each name. */
  field?: Field;
}

/** The rows that a bulk write acts on. */
export function NamedRows({ model, rows, count, field }: Props): ReactNode {
  return (
    <div className="named-rows">
      <Table label="Selected rows" heads={field ? [model.label, `${field.label} now`] : [model.label]}>
        {rows.map((values) => (
          <tr key={idOf(model, values)}>
            <th scope="row">
              <span className="muted">{keyBeside(model, values)}</span> {labelOf(model, values)}
            </th>
            {field && (
              <td>
                <Value field={field} value={values[field.name]} brief />
              </td>
            )}
          </tr>
        ))}
      </Table>
      {count > rows.length && <p className="hint">And {figure(count - rows.length)} more on other pages.</p>}
    </div>
  );
}
