import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { MOST_CALLS } from "../api/Call.js";
import { findCascade, type Consequence } from "../api/findCascade.js";
import type { Written } from "../api/mutate.js";
import { readUndoOutlook, type UndoOutlook } from "../api/readUndoOutlook.js";
import { writes } from "../api/writes.js";
import type { Model, Values } from "../model/Model.js";
import { counted, lower } from "../model/wording.js";
import { useSession } from "../shell/useSession.js";
import { Dialog } from "../ui/Dialog.js";
import { useNotice } from "../ui/useNotice.js";
import { useWrite } from "../ui/useWrite.js";
import { LeftOut } from "./LeftOut.js";
import { RowsInTheWay } from "./RowsInTheWay.js";

interface Props {
  model: Model;
  what: string;
  where: Values;
  remove: () => Promise<Written>;
  /** The rows themselves, where all are known. */
  keys?: readonly Values[];
  /** How many more are ticked, which the caller may not delete. */
  leftOut?: number;
  onClose: () => void;
  onDone: () => void;
  /** Names the rows, where the title does not. */
  children?: ReactNode;
}

const WORDING = {
  deleted: "will be deleted too.",
  unlinked: "will stay, but lose the link.",
  blocking: "must be deleted or moved first.",
};

export function DeleteDialog({
  model,
  what,
  where,
  remove,
  keys,
  leftOut = 0,
  onClose,
  onDone,
  children,
}: Props): ReactNode {
  const { models, admin } = useSession();
  const notice = useNotice();
  const cascade = useQuery({
    queryKey: [model.name, "cascade", where],
    queryFn: () => foresee(models, model, where),
    gcTime: 0,
  });
  const { consequences = [], more = false, outlook } = cascade.data ?? {};
  const write = useWrite(remove, ({ count, undo }) => {
    // Whoever may delete a row may also take it out of the bin, with or without history.
    const restorable = model.operations.restore && keys?.length === count && count <= MOST_CALLS;
    const restoring = restorable ? keys.map((key) => writes.restore(model, key)) : undefined;
    notice(
      `${counted(count, model)} ${model.softDelete ? "moved to the bin" : "deleted"}`,
      outlook === "REFUSED" ? undefined : (undo ?? restoring),
    );
    onDone();
  });
  const mayStay = !keys && !admin;
  const blocking = consequences.filter(({ effect }) => effect === "blocking");
  // The database has the last word where a blocking row may be among those deleted, or a hook may clear the way.
  const going = deletedBy(model, consequences);
  const blocked = !mayStay && !model.hooksDeletion && blocking.some((one) => !going.includes(one.model));
  const disabled = cascade.isPending || write.isPending || blocked;
  const action = { label: "Delete", danger: true, run: write.mutate, disabled };

  return (
    <Dialog title={`Delete ${mayStay ? "up to " : ""}${what}?`} onClose={onClose} action={action} error={write.error}>
      {children}
      <LeftOut count={leftOut} />
      {mayStay && <p>Any of them that you may not delete will stay.</p>}
      {blocked && <p>This cannot be deleted while other rows refer to it.</p>}
      {!cascade.isPending && blocking.length === 0 && <p>{wayBack(model, consequences, more, outlook)}</p>}
      <div role="status" className="stack">
        {cascade.isPending && <p className="muted">Checking what else this affects…</p>}
        {cascade.error && (
          <p className="notice warn">What else this affects could not be counted. {cascade.error.message}</p>
        )}
        {consequences.map((one) => (
          <p key={one.model.name + one.effect} className={`notice ${one.effect === "blocking" ? "bad" : "warn"}`}>
            <span>
              <strong>{counted(one.count, one.model)}</strong> {WORDING[one.effect]}
            </span>
            {one.effect === "blocking" && <RowsInTheWay from={model} keys={keys} blocking={one} />}
          </p>
        ))}
        {more && <p className="notice warn">Related rows that cannot be counted here may be deleted too.</p>}
        {cascade.data && consequences.length === 0 && !more && !model.softDelete && (
          <p className="muted">No other rows {!admin && "that you can see "}are affected.</p>
        )}
        {!admin && consequences.length > 0 && <p className="hint">Only rows that you can see are counted.</p>}
      </div>
    </Dialog>
  );
}

async function foresee(
  models: Model[],
  model: Model,
  where: Values,
): Promise<{ consequences: Consequence[]; more: boolean; outlook?: UndoOutlook }> {
  // A row in the bin keeps its place, so nothing cascades.
  if (model.softDelete) return { consequences: [], more: false };
  const found = await findCascade(models, model, where);
  return {
    ...found,
    outlook: model.undoable ? await readUndoOutlook(deletedBy(model, found.consequences)) : undefined,
  };
}

function deletedBy(model: Model, consequences: readonly Consequence[]): Model[] {
  return [model, ...consequences.filter(({ effect }) => effect === "deleted").map((one) => one.model)];
}

function wayBack(model: Model, consequences: readonly Consequence[], more: boolean, outlook?: UndoOutlook): string {
  if (model.softDelete)
    return `Deleted ${lower(model.plural)} go to the bin, from which ${model.hasBin ? "you" : "an admin"} can restore them.`;
  if (!model.undoable) return "This cannot be undone here.";
  const unrecorded = consequences.find(({ model: other, effect }) => effect !== "blocking" && !other.history)?.model;
  if (unrecorded) return `This cannot be undone, because ${lower(unrecorded.plural)} keep no history.`;
  if (outlook === "REFUSED") return "This cannot be undone, because history does not keep all that would be deleted.";
  if (outlook !== "RECORDED")
    return "This can be undone from Activity only if it deletes no value that history leaves out.";
  return `You can undo this from Activity${more ? ", if all the rows that go with it keep history" : ""}.`;
}
