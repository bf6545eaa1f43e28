import type { ReactNode } from "react";
import { useHistory } from "../api/useHistory.js";
import { exactValues } from "../model/exactValue.js";
import type { Model, Values } from "../model/Model.js";
import { useSession } from "../shell/useSession.js";
import { Empty, Failure, Pending } from "../ui/states.js";
import { HistoryItem } from "./HistoryItem.js";

/** The changes of one row, of a model, or of everything. */
export function HistoryList({ model, rowKey }: { model?: Model; rowKey?: Values }): ReactNode {
  const { models } = useSession();
  const { data, error, refetch, hasNextPage, fetchNextPage, isFetching } = useHistory({
    first: 25,
    model: model?.name,
    key: model && rowKey && exactValues(model.key, rowKey),
  });
  if (!data) return <Pending error={error} retry={refetch} />;
  const entries = data.pages.flatMap((page) => page.entries);
  if (entries.length === 0)
    return <Empty title="No changes recorded" advice="Each edit will appear here, with who made it and when." />;
  return (
    <>
      <ol className="history" aria-busy={isFetching}>
        {entries.map((entry) => {
          const changed = models.find(({ name }) => name === entry.model);
          return changed && <HistoryItem key={entry.id} model={changed} entry={entry} named={!rowKey} />;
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
