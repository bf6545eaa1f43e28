import { useQueryClient } from "@tanstack/react-query";
import { Pencil, Trash2, X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { rows } from "../api/rows.js";
import { bulkFields } from "../model/fieldSets.js";
import type { Model, Row, Values } from "../model/Model.js";
import { anyOf } from "../model/rowIdentity.js";
import { counted, figure } from "../model/wording.js";
import { IconButton } from "../ui/IconButton.js";
import { BulkEditDialog } from "./BulkEditDialog.js";
import { DeleteDialog } from "./DeleteDialog.js";
import { NamedRows } from "./NamedRows.js";

/** Some rows, or every row that the list's filter matches. */
export type Selected = Row[] | "all";

interface Props {
  model: Model;
  selected: Selected;
  select: (selected: Selected) => void;
  listWhere: Values;
  /** The rows of the page. */
  shown: Row[];
  total?: number;
}

export function BulkBar({ model, selected, select, listWhere, shown, total = 0 }: Props): ReactNode {
  const [doing, setDoing] = useState<"edit" | "delete">();
  const all = selected === "all";
  const known = (all ? shown : selected).map(({ values }) => values);
  const count = all ? total : known.length;
  const where = all ? listWhere : anyOf(model, known);
  const queryClient = useQueryClient();

  /** A filter may have come to match more rows than the dialog says. */
  async function recount(): Promise<void> {
    const now = all ? await rows.count(model, where) : count;
    if (now === count) return;
    await queryClient.invalidateQueries();
    throw new Error(
      `The list now has ${counted(now, model)}, not ${figure(count)}, so nothing was changed. Check, and confirm again.`,
    );
  }

  const shared = { model, where, onClose: () => setDoing(undefined), onDone: () => select([]) };
  return (
    <div className="bulk-bar">
      <IconButton icon={X} label="Clear the selection" onClick={() => select([])} />
      <strong>{figure(count)} selected</strong>
      {total > count && (
        <button className="link" onClick={() => select("all")}>
          Select all {figure(total)}
        </button>
      )}
      <div className="actions">
        {bulkFields(model).length > 0 && (
          <button className="button" onClick={() => setDoing("edit")}>
            <Pencil />
            Edit
          </button>
        )}
        {model.operations.deleteMany && (
          <button className="button" onClick={() => setDoing("delete")}>
            <Trash2 />
            Delete
          </button>
        )}
      </div>
      {doing === "edit" && <BulkEditDialog {...shared} all={all} known={known} count={count} recount={recount} />}
      {doing === "delete" && (
        <DeleteDialog
          {...shared}
          what={counted(count, model)}
          remove={() => recount().then(() => rows.deleteMany(model, where))}
        >
          <NamedRows model={model} rows={known} count={count} />
        </DeleteDialog>
      )}
    </div>
  );
}
