import { useQuery } from "@tanstack/react-query";
import { useNotify } from "ra-core";
import type { ReactNode } from "react";
import { findCascade } from "../api/findCascade.js";
import type { Model, Values } from "../model/Model.js";
import { whyNotRestorable } from "../model/whyNotRestorable.js";
import { counted } from "../model/wording.js";
import { useSession } from "../shell/useSession.js";
import { Dialog } from "../ui/Dialog.js";
import { useWrite } from "../ui/useWrite.js";

interface Props {
  model: Model;
  what: string;
  where: Values;
  remove: () => Promise<{ count: number }>;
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

export function DeleteDialog({ model, what, where, remove, onClose, onDone, children }: Props): ReactNode {
  const { models, admin } = useSession();
  const notify = useNotify();
  const cascade = useQuery({
    queryKey: [model.name, "cascade", where],
    queryFn: () => findCascade(models, model, where),
    gcTime: 0,
  });
  const write = useWrite(remove, ({ count }) => (notify(`${counted(count, model)} deleted`), onDone()));
  const { consequences = [], more = false } = cascade.data ?? {};
  // The database has the last word on a blocking row, since it may be among those deleted.
  const action = { label: "Delete", danger: true, run: write.mutate, disabled: cascade.isPending || write.isPending };

  return (
    <Dialog title={`Delete ${what}?`} onClose={onClose} action={action} error={write.error}>
      {children}
      <p>
        {!admin || !model.history || whyNotRestorable(model)
          ? "This cannot be undone here."
          : "A deleted row can be restored from Activity, one row at a time."}
      </p>
      <div role="status" className="stack">
        {cascade.isPending && <p className="muted">Checking what else this affects…</p>}
        {cascade.error && (
          <p className="notice warn">What else this affects could not be counted. {cascade.error.message}</p>
        )}
        {consequences.map(({ model: other, effect, count }) => (
          <p key={other.name + effect} className={`notice ${effect === "blocking" ? "bad" : "warn"}`}>
            <span>
              <strong>{counted(count, other)}</strong> {WORDING[effect]}
            </span>
          </p>
        ))}
        {more && <p className="notice warn">Related rows that cannot be counted here may be deleted too.</p>}
        {cascade.data && consequences.length === 0 && !more && (
          <p className="muted">No other rows {!admin && "that you can see "}are affected.</p>
        )}
        {!admin && consequences.length > 0 && <p className="hint">Only rows that you can see are counted.</p>}
      </div>
    </Dialog>
  );
}
