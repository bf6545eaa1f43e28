import type { ReactNode } from "react";
import type { Entry } from "../api/useHistory.js";
import { useRelatedRow } from "../api/useRelatedRow.js";
import { linkOver } from "../model/fieldSets.js";
import type { Field, Model } from "../model/Model.js";
import { humanize } from "../model/wording.js";
import { Table } from "../ui/Table.js";
import { RowLink, Value } from "../ui/Value.js";

/** These fields before and after a change. In an edit, a foreign key is shown as the row that it leads to. */
export function Differences({ model, fields, entry }: { model: Model; fields: Field[]; entry: Entry }): ReactNode {
  const sides = (["before", "after"] as const).filter((side) => entry[side]);
  return (
    <Table label="Values" heads={["Field", ...sides.map(humanize)]}>
      {fields.map((field) => {
        const link = sides.length === 2 ? soleLinkOver(model, field) : undefined;
        return (
          <tr key={field.name}>
            <th scope="row">{(link ?? field).label}</th>
            {sides.map((side) => {
              const value = entry[side]?.[field.name] ?? null;
              return (
                <td key={side} className={side}>
                  {link?.target && value !== null ? (
                    <Related model={link.target} id={value} />
                  ) : (
                    <Value field={field} value={value} />
                  )}
                </td>
              );
            })}
          </tr>
        );
      })}
    </Table>
  );
}

/** The relation over this column, where the column holds the related row's whole key. */
function soleLinkOver(model: Model, column: Field): Field | undefined {
  const link = linkOver(model, column);
  const key = link?.target?.key ?? [];
  return key.length === 1 && link?.relation?.references.join() === key[0]?.name ? link : undefined;
}

function Related({ model, id }: { model: Model; id: unknown }): ReactNode {
  const key = Object.fromEntries(model.key.map(({ name }) => [name, id]));
  return <RowLink model={model} values={useRelatedRow(model, key) ?? key} />;
}
