import type { ReactNode } from "react";
import type { Field } from "../model/Model.js";

export function FieldSelect({
  fields,
  value,
  onChange,
}: {
  fields: readonly Field[];
  value: Field;
  onChange: (field: Field) => void;
}): ReactNode {
  return (
    <label className="labelled">
      Field
      <select value={value.name} onChange={(event) => onChange(fields[event.target.selectedIndex] as Field)}>
        {fields.map(({ name, label }) => (
          <option key={name} value={name}>
            {label}
          </option>
        ))}
      </select>
    </label>
  );
}
