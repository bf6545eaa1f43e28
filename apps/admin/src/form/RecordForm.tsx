import { useEffect, useRef, useState, type ReactNode } from "react";
import { toDraft, type Draft } from "../model/draft.js";
import { recordFields } from "../model/fieldSets.js";
import type { Field, Model, Values } from "../model/Model.js";
import { Failure } from "../ui/states.js";
import { Value } from "../ui/Value.js";
import { FieldRow } from "./FieldRow.js";
import { LeaveGuard } from "./LeaveGuard.js";
import { problemsOf } from "./problemsOf.js";

interface Props {
  model: Model;
  /** Undefined for a row that is being created. */
  stored?: Values;
  editable: readonly Field[];
  /** Only the fields that differ from what is stored. */
  drafts: ReadonlyMap<Field, Draft>;
  onDrafts: (drafts: Map<Field, Draft>) => void;
  dirty: boolean;
  error: Error | null;
  onSubmit: () => void;
  /** What the bar under the fields holds. */
  children: ReactNode;
}

export function RecordForm({
  model,
  stored,
  editable,
  drafts,
  onDrafts,
  dirty,
  error,
  onSubmit,
  children,
}: Props): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const { at, rest } = problemsOf(model, editable, error);
  useEffect(() => form.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus(), [error]);
  // A problem is about the value that was sent, so it goes once that value has been edited.
  const [sent, setSent] = useState(drafts);
  const original = (field: Field): Draft => toDraft(field, stored?.[field.name]);

  function change(field: Field, draft: Draft): void {
    const next = new Map(drafts).set(field, draft);
    if (JSON.stringify(draft) === JSON.stringify(original(field))) next.delete(field);
    onDrafts(next);
  }

  function noteOn({ neededToCreate, required, list }: Field): string | undefined {
    if (stored || list) return undefined;
    return neededToCreate ? "Required" : required ? "Has a default" : undefined;
  }

  return (
    <>
      <form
        ref={form}
        className="card fields"
        noValidate
        onSubmit={(event) => (event.preventDefault(), setSent(drafts), onSubmit())}
      >
        {(stored ? recordFields(model) : editable).map((field) =>
          editable.includes(field) ? (
            <FieldRow
              key={field.name}
              field={field}
              draft={drafts.has(field) ? (drafts.get(field) as Draft) : original(field)}
              onChange={(draft) => change(field, draft)}
              problem={sent.get(field) === drafts.get(field) ? at.get(field) : undefined}
              changed={stored && drafts.has(field)}
              note={noteOn(field)}
            />
          ) : (
            <FixedField key={field.name} field={field} value={stored?.[field.name]} />
          ),
        )}
        {(editable.length > 0 || !stored) && (
          <div className="save-bar">
            <Failure error={rest} />
            <div className="actions">{children}</div>
          </div>
        )}
      </form>
      {dirty && <LeaveGuard />}
    </>
  );
}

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
