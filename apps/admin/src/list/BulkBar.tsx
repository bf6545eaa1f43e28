import { Pencil, Trash2, X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { rows } from "../api/rows.js";
import type { Model, Values } from "../model/Model.js";
import { keyFilter, keyOf } from "../model/rowIdentity.js";
import { counted, figure } from "../model/wording.js";
import { IconButton } from "../ui/IconButton.js";
import { BulkEditDialog, bulkFields } from "./BulkEditDialog.js";
import { DeleteDialog } from "./DeleteDialog.js";

/** Some rows, or every row that the list's filter matches. */
export type Selected = string[] | "all";

interface Props {
  model: Model;
  selected: Selected;
  select: (selected: Selected) => void;
  listWhere: Values;
  total?: number;
}

export function BulkBar({ model, selected, select, listWhere, total = 0 }: Props): ReactNode {
  const [doing, setDoing] = useState<"edit" | "delete">();
  const count = selected === "all" ? total : selected.length;
  const where = selected === "all" ? listWhere : { OR: selected.map((id) => keyFilter(model, keyOf(model, id))) };
  const shared = {
    model,
    where,
    what: counted(count, model),
    onClose: () => setDoing(undefined),
    onDone: () => select([]),
  };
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
      {doing === "edit" && <BulkEditDialog {...shared} />}
      {doing === "delete" && <DeleteDialog {...shared} remove={() => rows.deleteMany(model, where)} />}
    </div>
  );
}
