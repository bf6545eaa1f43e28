import { useNotify } from "ra-core";
import { useState, type ReactNode } from "react";
import { rows } from "../api/rows.js";
import { FieldRow } from "../form/FieldRow.js";
import { FieldSelect } from "../form/FieldSelect.js";
import { problemsOf } from "../form/problemsOf.js";
import { readDrafts } from "../form/readDrafts.js";
import { toDraft, type Draft } from "../model/draft.js";
import { recordFields } from "../model/fieldSets.js";
import type { Field, Model, Values } from "../model/Model.js";
import { counted } from "../model/wording.js";
import { Dialog } from "../ui/Dialog.js";
import { useWrite } from "../ui/useWrite.js";

interface Props {
  model: Model;
  what: string;
  where: Values;
  onClose: () => void;
  onDone: () => void;
}

/** A bulk write takes no nested input, so a relation is set through a foreign key that holds the related row's key. */
export function bulkFields(model: Model): Field[] {
  const settable = ({ target, relation }: Field): boolean =>
    !relation ||
    (relation.references.length > 0 &&
      relation.references.every((name) => target?.key.some((part) => part.name === name)));
  return model.operations.updateMany
    ? recordFields(model).filter((field) => field.updatable && !model.key.includes(field) && settable(field))
    : [];
}

export function BulkEditDialog({ model, what, where, onClose, onDone }: Props): ReactNode {
  const notify = useNotify();
  const fields = bulkFields(model);
  const start = (field: Field): [Field, Draft] => [field, toDraft(field, null)];
  const [[field, draft], setEdit] = useState(() => start(fields[0] as Field));
  const write = useWrite(
    async () => {
      const value = readDrafts(new Map([[field, draft]])).get(field);
      const { foreignKey, references = [] } = field.relation ?? {};
      const keyed = foreignKey?.map((name, index) => [name, value && (value as Values)[references[index] as string]]);
      return rows.updateMany(model, where, Object.fromEntries(keyed ?? [[field.name, value]]));
    },
    ({ count }) => (notify(`${counted(count, model)} updated`), onDone()),
  );
  const { at, rest } = problemsOf(model, [field], write.error);

  return (
    <Dialog
      title={`Edit ${what}`}
      onClose={onClose}
      error={rest}
      action={{ label: `Update ${what}`, run: write.mutate, disabled: write.isPending }}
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
        Each selected row gets this value; left blank, the field is cleared. Other fields stay as they are.
      </p>
    </Dialog>
  );
}
