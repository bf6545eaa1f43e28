import { useState, type ReactNode } from "react";
import { FieldRow } from "../form/FieldRow.js";
import { FieldSelect } from "../form/FieldSelect.js";
import { conditionFilter, testsOf, WITHOUT_VALUE } from "../model/conditions.js";
import { missing, type Draft } from "../model/draft.js";
import type { Field, Values } from "../model/Model.js";
import { idOf } from "../model/rowIdentity.js";
import { shapeOf } from "../model/shapeOf.js";
import { Dialog } from "../ui/Dialog.js";

interface Props {
  fields: readonly Field[];
  onAdd: (name: string, text: string) => void;
  onClose: () => void;
}

export function FilterDialog({ fields, onAdd, onClose }: Props): ReactNode {
  const start = (field: Field): { field: Field; test: string; draft: Draft; path: string; problem?: string } => ({
    field,
    test: Object.keys(testsOf(field))[0] as string,
    draft: field.target ? null : "",
    path: "",
  });
  const [state, setState] = useState(() => start(fields[0] as Field));
  const { field, test, draft, path, problem } = state;
  const takesValue = !WITHOUT_VALUE.includes(test);
  const inJson = takesValue && shapeOf(field) === "json" && !field.list;
  const operand = {
    ...field,
    label: "Value",
    description: null,
    list: false,
    required: true,
    ...(inJson && { type: "String", columnType: "String" }),
  };

  function add(): void {
    try {
      if (takesValue && !draft) throw new Error(missing(field));
      const text = !takesValue ? "yes" : field.target ? idOf(field.target, draft as Values) : (draft as string);
      conditionFilter(field, test, text);
      onAdd([field.name, test, ...(inJson && path ? [path] : [])].join(":"), text);
    } catch (error) {
      setState({ ...state, problem: (error as Error).message });
    }
  }

  return (
    <Dialog title="Add a filter" onClose={onClose} action={{ label: "Apply", run: add }}>
      <div className="pair">
        <FieldSelect fields={fields} value={field} onChange={(chosen) => setState(start(chosen))} />
        <label className="labelled">
          Condition
          <select value={test} onChange={(event) => setState({ ...state, test: event.target.value })}>
            {Object.entries(testsOf(field)).map(([name, wording]) => (
              <option key={name} value={name}>
                {wording}
              </option>
            ))}
          </select>
        </label>
      </div>
      {inJson && (
        <label className="labelled">
          At the path
          <input
            placeholder="outer.inner"
            value={path}
            onChange={(event) => setState({ ...state, path: event.target.value })}
          />
        </label>
      )}
      {takesValue && (
        <FieldRow
          key={field.name}
          field={operand}
          draft={draft}
          problem={problem}
          onChange={(next) => setState({ ...state, draft: next })}
        />
      )}
    </Dialog>
  );
}
