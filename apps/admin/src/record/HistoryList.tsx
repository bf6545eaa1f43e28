import { Undo2 } from "lucide-react";
import { useNotify } from "ra-core";
import { useState, type ReactNode } from "react";
import { isSame } from "../api/saveChanges.js";
import { useHistory, type Entry } from "../api/useHistory.js";
import { useSave } from "../form/useSave.js";
import type { Field, Model, Row } from "../model/Model.js";
import { useSession } from "../shell/useSession.js";
import { Dialog } from "../ui/Dialog.js";
import { Empty, Failure, Loading } from "../ui/states.js";
import { Table } from "../ui/Table.js";
import { Value } from "../ui/Value.js";
import { EntryLine } from "./EntryLine.js";

/** The changes of one row, of a model, or of everything. */
export function HistoryList({ model, row }: { model?: Model; row?: Row }): ReactNode {
  const { models } = useSession();
  const key = row && model && Object.fromEntries(model.key.map(({ name }) => [name, row.values[name]]));
  const { data, error, refetch, hasNextPage, fetchNextPage, isFetching } = useHistory({
    first: 25,
    model: model?.name,
    key,
  });
  if (!data) return error ? <Failure error={error} retry={refetch} /> : <Loading />;
  const entries = data.pages.flatMap((page) => page.entries);
  if (entries.length === 0)
    return <Empty title="No changes recorded" advice="Each edit will appear here, with who made it and when." />;
  return (
    <>
      <ol className="history">
        {entries.map((entry) => {
          const changed = models.find(({ name }) => name === entry.model);
          return changed && <Change key={entry.id} model={changed} entry={entry} named={!row} />;
        })}
      </ol>
      <Failure error={error} />
      {hasNextPage && (
        <div className="pager">
          <button className="button" disabled={isFetching} onClick={() => void fetchNextPage()}>
            Show older changes
          </button>
        </div>
      )}
    </>
  );
}

function Change({ model, entry, named }: { model: Model; entry: Entry; named: boolean }): ReactNode {
  const notify = useNotify();
  const [asking, setAsking] = useState(false);
  const { save, busy, error, dialog } = useSave(model, () => (setAsking(false), notify("Edit reverted")));
  const { before, after } = entry;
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
  const table = <Differences fields={fields} entry={entry} />;

  return (
    <li>
      <div className="entry-head">
        <EntryLine entry={entry} named={named} />
        {revertible.length > 0 && (
          <button className="button" onClick={() => setAsking(true)}>
            <Undo2 />
            Revert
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
      {asking && (
        <Dialog
          wide
          title="Revert this edit?"
          error={error}
          onClose={() => setAsking(false)}
          action={{ label: "Revert", run: revert, disabled: busy }}
        >
          <p>These fields go back to their values before the edit. The revert is recorded as a new change.</p>
          <Differences fields={revertible} entry={entry} />
        </Dialog>
      )}
      {dialog}
    </li>
  );
}

function Differences({ fields, entry }: { fields: Field[]; entry: Entry }): ReactNode {
  const sides = (["before", "after"] as const).filter((side) => entry[side]);
  return (
    <Table label="Values" heads={["Field", ...sides.map((side) => (side === "before" ? "Before" : "After"))]}>
      {fields.map((field) => (
        <tr key={field.name}>
          <th scope="row">{field.label}</th>
          {sides.map((side) => (
            <td key={side} className={side}>
              <Value field={field} value={entry[side]?.[field.name] ?? null} />
            </td>
          ))}
        </tr>
      ))}
    </Table>
  );
}
