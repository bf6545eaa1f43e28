import type { ReactNode } from "react";
import { figure } from "../model/wording.js";
import { Instant } from "../ui/Instant.js";

/** A `FacetKey`. */
export interface Key {
  id: string;
  name: string | null;
  roles: string[];
  subject: string | null;
  claims: Record<string, unknown>;
  allTenants: boolean;
  rate: number | null;
  createdAt: string;
  expiresAt: string | null;
  lastUsedAt: string | null;
  revokedAt: string | null;
}

export const KEY_HEADS = ["Name", "Acts as", "Rate", "Created", "Last used", "Expires", "Status"];

export function KeyRow({ apiKey, onRevoke }: { apiKey: Key; onRevoke: () => void }): ReactNode {
  const { id, name, roles, subject, claims, allTenants, rate, createdAt, expiresAt, lastUsedAt, revokedAt } = apiKey;
  const ended = revokedAt ? "Revoked" : expiresAt && Date.parse(expiresAt) <= Date.now() ? "Expired" : undefined;
  return (
    <tr>
      <th scope="row" className="name">
        {name ?? "Unnamed"}
        <code className="muted">{id}</code>
      </th>
      <td data-label="Acts as" className="terms">
        <span className="items">
          {roles.map((role) => (
            <span key={role} className="badge accent">
              {role}
            </span>
          ))}
          {allTenants && <span className="badge">All tenants</span>}
          {subject && <span className="badge">Subject {subject}</span>}
          {Object.entries(claims).map(([claim, value]) => (
            <span key={claim} className="badge">
              {claim}: {JSON.stringify(value)}
            </span>
          ))}
        </span>
      </td>
      <td data-label="Rate">{rate === null ? "Default" : `${figure(rate)} a minute`}</td>
      <td data-label="Created">
        <Instant iso={createdAt} form="relative" />
      </td>
      <td data-label="Last used">{lastUsedAt ? <Instant iso={lastUsedAt} form="relative" /> : "Never"}</td>
      <td data-label="Expires">{expiresAt ? <Instant iso={expiresAt} form="brief" /> : "Never"}</td>
      <td data-label="Status">
        <div className="entry-head">
          <span className={ended ? "badge" : "badge good"} title={revokedAt ?? undefined}>
            {ended ?? "Active"}
          </span>
          {!ended && (
            <button className="button" onClick={onRevoke}>
              Revoke
            </button>
          )}
        </div>
      </td>
    </tr>
  );
}
