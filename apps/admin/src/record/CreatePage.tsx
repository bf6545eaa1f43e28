import { useNotify } from "ra-core";
import { useState, type ReactNode } from "react";
import { useLocation, useNavigate } from "react-router-dom";
import { dataOf, rows } from "../api/rows.js";
import { AFTER_WRITE } from "../form/LeaveGuard.js";
import { readDrafts } from "../form/readDrafts.js";
import { RecordForm } from "../form/RecordForm.js";
import type { Draft, Drafts } from "../model/draft.js";
import { recordFields } from "../model/fieldSets.js";
import type { Field, Model, Values } from "../model/Model.js";
import { hasPage, pathOf } from "../model/rowIdentity.js";
import { lower } from "../model/wording.js";
import { Page } from "../ui/Page.js";
import { useWrite } from "../ui/useWrite.js";

export function CreatePage({ model }: { model: Model }): ReactNode {
  const [navigate, notify] = [useNavigate(), useNotify()];
  // A related list starts the row off with its parent.
  const linked = (useLocation().state?.linked ?? {}) as Record<string, Values>;
  const generated = (field: Field): boolean =>
    model.key.length === 1 &&
    model.key[0] === field &&
    !field.neededToCreate &&
    field.name.toLowerCase().endsWith("id");
  const editable = recordFields(model).filter((field) => field.creatable && !generated(field));
  const [initial] = useState(
    () =>
      new Map<Field, Draft>(
        editable
          .filter(({ name }) => Object.hasOwn(linked, name))
          .map((field) => [field, linked[field.name] as Values]),
      ),
  );
  const [drafts, setDrafts] = useState<Drafts>(initial);
  // One key for the form, so that pressing the button again after a lost answer makes no second row.
  const [attempt] = useState(() => crypto.getRandomValues(new Uint32Array(4)).join("-"));
  const needed = editable.filter((field) => field.neededToCreate);
  const create = useWrite(
    async () => rows.create(model, dataOf(readDrafts(drafts, needed)), attempt),
    (key) => {
      notify(`${model.label} created`);
      void navigate(hasPage(model) ? pathOf(model, key) : `/${model.name}`, AFTER_WRITE);
    },
  );

  return (
    <Page title={`New ${lower(model.label)}`} under={model}>
      <RecordForm
        model={model}
        editable={editable}
        drafts={drafts}
        onEdit={setDrafts}
        dirty={drafts !== initial && drafts.size > 0}
        error={create.error}
        onSubmit={create.mutate}
      >
        <button className="button primary" disabled={create.isPending || create.isSuccess}>
          Create {lower(model.label)}
        </button>
      </RecordForm>
    </Page>
  );
}
