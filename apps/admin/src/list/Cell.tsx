import type { ReactNode } from "react";
import { printJson } from "../model/exactJson.js";
import type { Field, Values } from "../model/Model.js";
import { valueAt } from "../model/relatedFields.js";
import { labelOf } from "../model/rowIdentity.js";
import { shapeOf } from "../model/shapeOf.js";
import { enumLabel } from "../model/wording.js";
import { Value } from "../ui/Value.js";

const SHORT_LENGTH = 24;
const TOOLTIP_LENGTH = 500;

interface Props {
  field: Field;
  values: Values;
  className?: string;
  busy?: boolean;
  /** The button that edits it. */
  children?: ReactNode;
}

/** A long value takes the room that the short ones leave, and has a tooltip. A card leaves an empty one out. */
export function Cell({ field, values, className, busy, children }: Props): ReactNode {
  const value = valueAt(values, field);
  const text = textOf(field, value);
  const empty = value === null || (field.list && text === "");
  // A time is never cut short, since its zone comes last.
  const isLong = text.length > SHORT_LENGTH && (field.list || shapeOf(field) !== "instant");
  const size = empty ? "empty" : isLong ? "long" : "short";
  const tooltip = size === "long" && shapeOf(field) !== "bytes" ? text.slice(0, TOOLTIP_LENGTH) : undefined;
  return (
    <td className={className} data-label={field.label} data-size={size}>
      {/* While a newly chosen column is on its way, the rows shown do not have it. */}
      <div title={tooltip}>{(!busy || value !== undefined) && <Value field={field} value={value} brief />}</div>
      {children}
    </td>
  );
}

function textOf(field: Field, value: unknown): string {
  const { target, list } = field;
  if (target && value) return labelOf(target, value as Values);
  const plain = (item: unknown): string =>
    typeof item === "object" ? printJson(item) : enumLabel(field, String(item));
  return list && Array.isArray(value) ? value.map(plain).join(", ") : plain(value);
}
