import { Trash2 } from "lucide-react";
import { useGetOne } from "ra-core";
import { useState, type ReactNode } from "react";
import { Link, useNavigate, useParams, useSearchParams } from "react-router-dom";
import { rows } from "../api/rows.js";
import { AFTER_WRITE } from "../form/LeaveGuard.js";
import { DeleteDialog } from "../list/DeleteDialog.js";
import type { Model, Row } from "../model/Model.js";
import { keyFilter, keyText, labelOf } from "../model/rowIdentity.js";
import { useSession } from "../shell/useSession.js";
import { Page } from "../ui/Page.js";
import { Failure, Loading } from "../ui/states.js";
import { Details } from "./Details.js";
import { HistoryList } from "./HistoryList.js";
import { RelatedList } from "./RelatedList.js";

export function RecordPage({ model }: { model: Model }): ReactNode {
  const { id = "" } = useParams();
  const { data: row, error, refetch } = useGetOne<Row>(model.name, { id }, { gcTime: 0 });
  if (row) return <Record key={id} model={model} row={row} />;
  return (
    <Page title={model.label} under={model}>
      {error ? (
        <Failure error={error} retry={refetch} />
      ) : (
        <div className="card">
          <Loading />
        </div>
      )}
    </Page>
  );
}

function Record({ model, row }: { model: Model; row: Row }): ReactNode {
  const navigate = useNavigate();
  const [deleting, setDeleting] = useState(false);
  const hasHistory = useSession().admin && model.history;
  const onHistory = useSearchParams()[0].get("tab") === "history" && hasHistory;
  const label = labelOf(model, row.values);
  const identity = `${model.label} ${keyText(model, row.values)}`;

  return (
    <Page
      title={label}
      about={label === identity || label === keyText(model, row.values) ? null : identity}
      under={model}
      actions={
        model.operations.delete && (
          <button className="button" onClick={() => setDeleting(true)}>
            <Trash2 />
            Delete
          </button>
        )
      }
    >
      {hasHistory && (
        <nav className="tabs" aria-label="Parts of this record">
          <Link replace to="?" aria-current={!onHistory}>
            Details
          </Link>
          <Link replace to="?tab=history" aria-current={onHistory}>
            History
          </Link>
        </nav>
      )}
      {/* The form stays mounted, so that a look at the history loses no edit. */}
      <div className="stack roomy" hidden={onHistory}>
        <Details model={model} row={row} />
        {model.fields.map(
          (field) =>
            field.list &&
            field.target && (
              <RelatedList key={field.name} model={model} row={row} field={field} target={field.target} />
            ),
        )}
      </div>
      {onHistory && (
        <div className="card">
          <HistoryList model={model} row={row} />
        </div>
      )}
      {deleting && (
        <DeleteDialog
          model={model}
          what={`“${label}”`}
          where={keyFilter(model, row.values)}
          remove={() => rows.delete(model, row.values).then(() => ({ count: 1 }))}
          onClose={() => setDeleting(false)}
          onDone={() => void navigate(model.operations.list ? `/${model.name}` : "/", AFTER_WRITE)}
        />
      )}
    </Page>
  );
}
