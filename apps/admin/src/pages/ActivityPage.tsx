import type { ReactNode } from "react";
import { useSearchParams } from "react-router-dom";
import { HistoryList } from "../record/HistoryList.js";
import { useSession } from "../shell/useSession.js";
import { Page } from "../ui/Page.js";

export function ActivityPage(): ReactNode {
  const models = useSession().models.filter(({ history }) => history);
  const [params, setParams] = useSearchParams();
  const model = models.find(({ name }) => name === params.get("model"));
  const chooser = (
    <select
      aria-label="Model"
      value={model?.name ?? ""}
      onChange={({ target }) => setParams(target.value ? { model: target.value } : {})}
    >
      <option value="">All models</option>
      {models.map(({ name, plural }) => (
        <option key={name} value={name}>
          {plural}
        </option>
      ))}
    </select>
  );
  return (
    <Page title="Activity" about="Every change to the models that keep history, the newest first." actions={chooser}>
      <div className="card">
        <HistoryList model={model} />
      </div>
    </Page>
  );
}
