import { useQuery } from "@tanstack/react-query";
import { useNotify } from "ra-core";
import { useState, type ReactNode } from "react";
import { rows } from "../api/rows.js";
import { bulkData, saveInBulk, type BulkOutcome, type RowClash } from "../api/saveInBulk.js";
import { ClashDialog } from "../form/ClashDialog.js";
import { FieldRow } from "../form/FieldRow.js";
import { FieldSelect } from "../form/FieldSelect.js";
import { problemsOf } from "../form/problemsOf.js";
import { readDrafts } from "../form/readDrafts.js";
import { toDraft, type Draft } from "../model/draft.js";
import { bulkFields } from "../model/fieldSets.js";
import type { Field, Model, Values } from "../model/Model.js";
import { anyOf, idOf } from "../model/rowIdentity.js";
import { counted, figure } from "../model/wording.js";
import { Dialog } from "../ui/Dialog.js";
import { Pending } from "../ui/states.js";
import { useWrite } from "../ui/useWrite.js";
import { NamedRows } from "./NamedRows.js";

interface Props {
  model: Model;
  where: Values;
  /** Whether a whole list is selected, of which `known` is only one page. */
  all: boolean;
  known: Values[];
  count: number;
  /** Throws if `where` no longer matches that many. */
  recount: () => Promise<void>;
  onClose: () => void;
  onDone: () => void;
}

export function BulkEditDialog({ model, where, all, known, count, recount, onClose, onDone }: Props): ReactNode {
  const notify = useNotify();
  const fields = bulkFields(model);
  const start = (field: Field): [Field, Draft] => [field, toDraft(field, null)];
  const [[field, draft], setEdit] = useState(() => start(fields[0] as Field));
  const { data: seen, error, refetch } = useSeen(model, known, field);
  const write = useWrite(
    async (guarded: Values[]): Promise<BulkOutcome> => {
      const value = readDrafts(new Map([[field, draft]])).get(field);
      if (!all) return saveInBulk(model, guarded, field, value);
      await recount();
      return { ...(await rows.updateMany(model, where, bulkData(field, value))), missed: 0 };
    },
    (outcome) => {
      if ("clashes" in outcome) return;
      const missed =
        outcome.missed > 0 ? `; ${figure(outcome.missed)} changed or deleted meanwhile, and left alone` : "";
      notify(`${counted(outcome.count, model)} updated${missed}`);
      onDone();
    },
  );
  const { at, rest } = problemsOf(model, [field], write.error);
  const what = counted(count, model);

  function settle(clashes: RowClash[], kept: RowClash[]): void {
    const settled = (write.variables ?? []).flatMap((values) => {
      const clash = clashes.find(({ current }) => idOf(model, current) === idOf(model, values));
      return clash && kept.includes(clash) ? [] : [{ ...values, ...clash?.current }];
    });
    write.mutate(settled);
  }

  const clashes = write.data && "clashes" in write.data && write.data.clashes;
  return (
    <>
      <Dialog
        title={`Edit ${what}`}
        onClose={onClose}
        error={rest}
        action={{ label: `Update ${what}`, run: () => seen && write.mutate(seen), disabled: !seen || write.isPending }}
      >
        <FieldSelect fields={fields} value={field} onChange={(chosen) => (setEdit(start(chosen)), write.reset())} />
        <FieldRow
          key={field.name}
          field={{ ...field, label: "New value" }}
          draft={draft}
          problem={at.get(field)}
          onChange={(next) => setEdit([field, next])}
        />
        <p className="hint">
          {all
            ? "Every row that matches the list gets this value, whatever it holds by then"
            : "Each row gets this value"}
          ; left blank, the field is cleared. Other fields stay as they are.
        </p>
        {seen ? (
          <NamedRows model={model} rows={seen} count={count} field={field} />
        ) : (
          <Pending error={error} retry={refetch} />
        )}
      </Dialog>
      {clashes && <ClashDialog clashes={clashes} onClose={write.reset} onSettle={(kept) => settle(clashes, kept)} />}
    </>
  );
}

/** The rows as the user has seen them. A field that the list does not show is read, to be shown in the dialog. */
function useSeen(
  model: Model,
  known: Values[],
  field: Field,
): { data?: Values[]; error: Error | null; refetch: () => unknown } {
  const unread = known.filter((values) => !(field.name in values));
  const where = anyOf(model, unread);
  const { data, error, refetch } = useQuery({
    queryKey: [model.name, "seen", field.name, where],
    queryFn: ({ signal }) => rows.list(model, where, [field], unread.length, signal),
    enabled: unread.length > 0,
    gcTime: 0,
  });
  const read = new Map(data?.map((values) => [idOf(model, values), values]));
  const seen = known.map((values) => ({ ...read.get(idOf(model, values)), ...values }));
  return { data: data || unread.length === 0 ? seen : undefined, error, refetch };
}
