import type { ReactNode } from "react";
import { figure } from "../model/wording.js";
import { Instant } from "../ui/Instant.js";

/** A `FacetUse`. */
export interface Use {
  coordinate: string;
  field: string | null;
  role: string;
  clientKind: string;
  client: string | null;
  operation: string | null;
  count: number;
  lastUsedAt: string;
  deprecationReason: string | null;
}

export const USE_HEADS = ["Field", "Role", "Client", "Operation", "Requests", "Last used"];

const KINDS: Record<string, string> = { key: "API key", token: "Token", header: "Header" };

export function UseRow({ use }: { use: Use }): ReactNode {
  const { coordinate, field, role, clientKind, client, operation, count, lastUsedAt, deprecationReason } = use;
  return (
    <tr>
      <th scope="row" className="name">
        {field ?? coordinate} {deprecationReason !== null && <span className="badge warn">Deprecated</span>}
        {field !== null && field !== coordinate && <code className="muted">{coordinate}</code>}
        {deprecationReason && <small className="muted">{deprecationReason}</small>}
      </th>
      <td data-label="Role">{role}</td>
      <td data-label="Client" className="terms">
        <span>
          <bdi>{client ?? "Unnamed"}</bdi> {KINDS[clientKind] && <span className="badge">{KINDS[clientKind]}</span>}
        </span>
      </td>
      <td data-label="Operation" className="terms">
        {operation ?? "Unnamed"}
      </td>
      <td data-label="Requests">{figure(count)}</td>
      <td data-label="Last used">
        <Instant iso={lastUsedAt} form="relative" />
      </td>
    </tr>
  );
}
