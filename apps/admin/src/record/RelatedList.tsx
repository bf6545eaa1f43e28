import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { Plus, Unlink } from "lucide-react";
import { useNotify } from "ra-core";
import { useState, type ReactNode } from "react";
import { Link } from "react-router-dom";
import { rows } from "../api/rows.js";
import { RowPicker } from "../form/RowPicker.js";
import { Pager } from "../list/Pager.js";
import { RowTable } from "../list/RowTable.js";
import { defaultColumns, fieldNamed, selectionOf } from "../model/fieldSets.js";
import type { Field, Model, Row, Values } from "../model/Model.js";
import { keyArguments, labelOf, toRow } from "../model/rowIdentity.js";
import { figure, lower } from "../model/wording.js";
import { IconButton } from "../ui/IconButton.js";
import { Failure, Loading } from "../ui/states.js";
import { useWrite } from "../ui/useWrite.js";

const PER_PAGE = 10;

export function RelatedList({
  model,
  row,
  field,
  target,
}: {
  model: Model;
  row: Row;
  field: Field;
  target: Model;
}): ReactNode {
  const notify = useNotify();
  const [page, setPage] = useState(1);
  const back = fieldNamed(target, field.relation?.opposite);
  const columns = defaultColumns(target).filter((column) => column !== back);
  const { data, error, refetch } = useQuery({
    queryKey: [model.name, "related", row.id, field.name, page],
    queryFn: () =>
      rows.read(model, row.values, [
        `total: ${field.relation?.countField}`,
        `found: ${field.name}(take: ${PER_PAGE}, skip: ${(page - 1) * PER_PAGE}) { ${selectionOf(target, columns).join(" ")} }`,
      ]) as Promise<{ total?: number; found?: Values[] } | null>,
    placeholderData: keepPreviousData,
  });
  const link = useWrite(
    ([word, other]: [string, Values]) =>
      rows.update(model, row.values, { [field.name]: { [word]: [keyArguments(target, other)] } }),
    () => notify(`${field.label} updated`),
  );
  const { total = 0, found = [] } = data ?? {};
  // Only a many-to-many relation is linked here. Otherwise the link is a field of the other row.
  const linkable = back?.list && field.updatable && model.operations.update;
  const filter = back?.filters.length && JSON.stringify({ [`${back.name}:${back.list ? "some" : "is"}`]: row.id });

  return (
    <section className="card" aria-label={field.label}>
      <div className="card-head">
        <h2>
          {field.label} {data && <span className="badge">{figure(total)}</span>}
        </h2>
        <div className="actions">
          {linkable && (
            <RowPicker
              model={target}
              value={null}
              onChange={(other) => other && link.mutate(["connect", other])}
              control={{ "aria-label": `Link to ${lower(target.plural)}` }}
            />
          )}
          {filter && total > 0 && target.operations.list ? (
            <Link className="button" to={`/${target.name}?${new URLSearchParams({ filter })}`}>
              Open as a list
            </Link>
          ) : null}
          {back?.creatable && !back.list && (
            <Link className="button" to={`/${target.name}/create`} state={{ linked: { [back.name]: row.values } }}>
              <Plus />
              Add {lower(target.label)}
            </Link>
          )}
        </div>
      </div>
      <Failure error={error ?? link.error} retry={error ? refetch : undefined} />
      {data === undefined && !error && <Loading />}
      {data && total === 0 && <p className="muted inset">{data.found ? "None yet." : "You may not read these."}</p>}
      {found.length > 0 && (
        <RowTable
          model={target}
          columns={columns}
          rows={found.map((values, index) => toRow(target, values, index))}
          action={
            linkable
              ? ({ values }) => (
                  <IconButton
                    icon={Unlink}
                    label={`Unlink ${labelOf(target, values)}`}
                    onClick={() => link.mutate(["disconnect", values])}
                  />
                )
              : undefined
          }
        />
      )}
      {(total > PER_PAGE || page > 1) && (
        <Pager
          page={page}
          perPage={PER_PAGE}
          shown={found.length}
          total={total}
          hasNext={page * PER_PAGE < total}
          setPage={setPage}
        />
      )}
    </section>
  );
}
