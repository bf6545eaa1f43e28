import { table } from "../harness/table.js";
import type { Figure } from "./measure.js";

/** The figures of one kind of traffic at one number of connections. */
export interface Section {
  readonly title: string;
  readonly figures: readonly Figure[];
}

function distinct<T>(values: readonly T[]): T[] {
  return [...new Set(values)];
}

export function sectionsOf(figures: readonly Figure[], members: number): Section[] {
  const titleOf = ({ traffic, connections }: Figure): string => {
    const callers = traffic === "one" ? "one caller" : `${members.toLocaleString("en")} members`;
    return `Requests a second from ${callers} at ${connections} connection${connections > 1 ? "s" : ""}`;
  };
  return distinct(figures.map(titleOf)).map((title) => ({
    title,
    figures: figures.filter((figure) => titleOf(figure) === title),
  }));
}

/** Requests a second, by workload and then by server. */
export function ratesOf({ figures }: Section): Record<string, Record<string, number>> {
  const rates: Record<string, Record<string, number>> = {};
  for (const { workload, server, perSecond } of figures) (rates[workload] ??= {})[server] = Math.round(perSecond);
  return rates;
}

export function describeSection(section: Section): string {
  const { title, figures } = section;
  const servers = distinct(figures.map(({ server }) => server));
  const rivals = servers.filter((name) => servers.includes("facet") && (name === "postgraphile" || name === "floor"));
  const rows = Object.entries(ratesOf(section)).map(([name, rates]) => [
    name,
    ...figures
      .filter(({ workload }) => workload === name)
      .map(({ server, p99 }) => `${rates[server]?.toLocaleString("en")} (${p99.toFixed(1)})`),
    ...rivals.map((rival) => (Number(rates.facet) / Number(rates[rival])).toFixed(2)),
  ]);
  return `${title}, with p99 in ms:\n\n${table(["", ...servers, ...rivals.map((rival) => `facet ÷ ${rival}`)], rows)}`;
}
