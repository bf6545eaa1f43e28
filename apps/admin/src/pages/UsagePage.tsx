import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { Search } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { useSearchParams } from "react-router-dom";
import { ask } from "../api/ask.js";
import { figure } from "../model/wording.js";
import { useSession } from "../shell/useSession.js";
import { Page } from "../ui/Page.js";
import { Empty, Pending } from "../ui/states.js";
import { Table } from "../ui/Table.js";
import { USE_HEADS, UseRow, type Use } from "./UseRow.js";

const LIST = `query DashboardUsage($field: String, $since: DateTime, $deprecated: Boolean!, $take: Int!, $skip: Int!) {
  facetUsage(field: $field, since: $since, deprecated: $deprecated, take: $take, skip: $skip) {
    coordinate field role clientKind client operation count lastUsedAt deprecationReason
  }
}`;

const PAGE_SIZE = 50;
const PERIODS = [1, 7, 30];
const DAY_MS = 86_400_000;

/** Who uses each part of the API. The address holds the filters. */
export function UsagePage(): ReactNode {
  const { usageDays, models } = useSession();
  const [address, setAddress] = useSearchParams();
  const field = address.get("field");
  const days = PERIODS.find((one) => String(one) === address.get("days"));
  const deprecated = address.has("deprecated");
  const [typed, setTyped] = useState(field ?? "");
  // The address can change by other means, such as the back button.
  useEffect(() => setTyped(field ?? ""), [field]);
  const [skip, setSkip] = useState(0);
  const { data, error, refetch } = useQuery({
    queryKey: ["-usage", field, days, deprecated, skip],
    queryFn() {
      const since = days && new Date(Date.now() - days * DAY_MS).toISOString();
      return ask<{ facetUsage: Use[] }>(LIST, { field, since, deprecated, skip, take: PAGE_SIZE + 1 });
    },
    placeholderData: keepPreviousData,
  });
  const uses = data?.facetUsage;
  const names = models.flatMap(({ name, fields }) => [name, ...fields.map((one) => `${name}.${one.name}`)]);

  function choose(parameter: string, chosen: string): void {
    const others = [...address].filter(([one]) => one !== parameter);
    setAddress(chosen ? [...others, [parameter, chosen]] : others);
    setSkip(0);
  }

  function type(text: string): void {
    setTyped(text);
    if (text === "") choose("field", "");
  }

  return (
    <Page title="Usage" about="Which programs use each field of the API. Look here before you change or remove one.">
      <div className="card usage">
        <div className="toolbar">
          <div className="search">
            <Search />
            <input
              type="search"
              list="usage-fields"
              aria-label="Field"
              placeholder="A field or a model, then Enter"
              value={typed}
              onChange={({ target }) => type(target.value)}
              onKeyDown={({ key }) => key === "Enter" && choose("field", typed.trim())}
            />
            <datalist id="usage-fields">
              {names.map((name) => (
                <option key={name} value={name} />
              ))}
            </datalist>
          </div>
          <select aria-label="Period" value={days ?? ""} onChange={({ target }) => choose("days", target.value)}>
            <option value="">All that is kept ({figure(usageDays)} days)</option>
            {PERIODS.map((one) => (
              <option key={one} value={one}>
                {one === 1 ? "Last 24 hours" : `Last ${one} days`}
              </option>
            ))}
          </select>
          <label className="check">
            <input
              type="checkbox"
              checked={deprecated}
              onChange={({ target }) => choose("deprecated", target.checked ? "1" : "")}
            />
            Only deprecated
          </label>
        </div>
        {(error || !uses) && <Pending error={error} retry={refetch} />}
        {uses?.length === 0 && (
          <Empty title="No use is recorded" advice="Names are matched whole, in their own case." />
        )}
        {!!uses?.length && (
          <Table cards label="Uses" heads={USE_HEADS}>
            {uses.slice(0, PAGE_SIZE).map((use) => (
              <UseRow key={JSON.stringify([use.coordinate, use.clientKind, use.client, use.operation])} use={use} />
            ))}
          </Table>
        )}
        {uses && (skip > 0 || uses.length > PAGE_SIZE) && (
          <div className="toolbar">
            <button className="button" disabled={skip === 0} onClick={() => setSkip(skip - PAGE_SIZE)}>
              Previous
            </button>
            <button className="button" disabled={uses.length <= PAGE_SIZE} onClick={() => setSkip(skip + PAGE_SIZE)}>
              Next
            </button>
            <span className="muted">Page {figure(skip / PAGE_SIZE + 1)}</span>
          </div>
        )}
      </div>
    </Page>
  );
}
