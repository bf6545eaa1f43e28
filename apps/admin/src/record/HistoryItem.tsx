import { Undo2 } from "lucide-react";
import { useNotify } from "ra-core";
import { useState, type ReactNode } from "react";
import { isSame } from "../api/saveChanges.js";
import type { Entry } from "../api/useHistory.js";
import { useSave } from "../form/useSave.js";
import type { Model } from "../model/Model.js";
import { Dialog } from "../ui/Dialog.js";
import { Differences } from "./Differences.js";
import { EntryLine } from "./EntryLine.js";
import { RestoreDialog } from "./RestoreDialog.js";

/** One change, with the way to undo it. */
export function HistoryItem({ model, entry, named }: { model: Model; entry: Entry; named: boolean }): ReactNode {
  const notify = useNotify();
  const [asking, setAsking] = useState(false);
  const { save, busy, error, dialog } = useSave(model, () => (setAsking(false), notify("Edit reverted")));
  const { before, after } = entry;
  const deleted = entry.kind === "DELETED" && before;
  const fields = model.fields.filter((field) => !isSame(field, before?.[field.name], after?.[field.name]));
  // A column that was exposed after the edit has no earlier value to go back to.
  const revertible =
    before && after && model.operations.update && model.operations.lookup
      ? fields.filter(({ name, updatable }) => updatable && name in before)
      : [];
  const revert = (): void =>
    save({
      seen: { ...after, ...entry.key },
      changes: () => new Map(revertible.map((field) => [field, before?.[field.name]])),
    });
  const table = <Differences model={model} fields={fields} entry={entry} />;

  return (
    <li>
      <div className="entry-head">
        <EntryLine entry={entry} named={named} />
        {(deleted || revertible.length > 0) && (
          <button className="button" onClick={() => setAsking(true)}>
            <Undo2 />
            {deleted ? "Restore" : "Revert"}
          </button>
        )}
      </div>
      {before && after
        ? table
        : fields.length > 0 && (
            <details>
              <summary>Values</summary>
              {table}
            </details>
          )}
      {asking && deleted && <RestoreDialog model={model} values={deleted} onClose={() => setAsking(false)} />}
      {asking && !deleted && (
        <Dialog
          wide
          title="Revert this edit?"
          error={error}
          onClose={() => setAsking(false)}
          action={{ label: "Revert", run: revert, disabled: busy }}
        >
          <p>These fields go back to their values before the edit. The revert is recorded as a new change.</p>
          <Differences model={model} fields={revertible} entry={entry} />
        </Dialog>
      )}
      {dialog}
    </li>
  );
}
