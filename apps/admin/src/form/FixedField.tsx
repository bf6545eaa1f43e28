import type { ReactNode } from "react";
import type { Field } from "../model/Model.js";
import { Value } from "../ui/Value.js";

export function FixedField({ field, value }: { field: Field; value: unknown }): ReactNode {
  return (
    <div className="field fixed">
      <div>{field.label}</div>
      <div>
        <Value field={field} value={value} />
      </div>
    </div>
  );
}
