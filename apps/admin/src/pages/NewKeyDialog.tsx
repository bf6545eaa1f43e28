import { useState, type ReactNode } from "react";
import { ask } from "../api/ask.js";
import { Dialog } from "../ui/Dialog.js";
import { useWrite } from "../ui/useWrite.js";
import { RolesHint } from "./RolesHint.js";

const CREATE = `mutation DashboardCreateKey($name: String, $roles: [String!]!, $subject: String) {
  createFacetKey(name: $name, roles: $roles, subject: $subject) { secret }
}`;

const INPUTS = [
  ["name", "Name", "Who or what will use it"],
  ["roles", "Roles", "Separated by commas. The role admin may do anything"],
  ["subject", "Subject", "Optional: the id of the user whose rows it owns"],
] as const;

export function NewKeyDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [given, setGiven] = useState({ name: "", roles: "", subject: "" });
  const [secret, setSecret] = useState<string>();
  const [copied, setCopied] = useState(false);
  const roles = given.roles
    .split(",")
    .map((role) => role.trim())
    .filter(Boolean);
  const variables = { name: given.name.trim() || null, roles, subject: given.subject.trim() || null };
  const create = useWrite(
    () => ask<{ createFacetKey: { secret: string } }>(CREATE, variables),
    ({ createFacetKey }) => setSecret(createFacetKey.secret),
  );

  if (secret) {
    return (
      <Dialog title="Your new key" onClose={onClose}>
        <p className="notice warn">Copy it now. It is not stored, so it cannot be shown again.</p>
        <input
          className="json"
          aria-label="Secret"
          readOnly
          autoFocus
          value={secret}
          onFocus={({ target }) => target.select()}
        />
        <div className="actions">
          {/* Browsers give the clipboard only to pages on HTTPS or localhost. */}
          {isSecureContext && (
            <button
              className="button"
              onClick={() => void navigator.clipboard.writeText(secret).then(() => setCopied(true))}
            >
              {copied ? "Copied" : "Copy"}
            </button>
          )}
          <button className="button primary" onClick={onClose}>
            Done
          </button>
        </div>
      </Dialog>
    );
  }
  return (
    <Dialog
      title="New API key"
      onClose={onClose}
      error={create.error}
      action={{ label: "Create key", run: create.mutate, disabled: create.isPending }}
    >
      {INPUTS.map(([name, label, placeholder]) => (
        <label key={name} className="labelled">
          {label}
          <input
            placeholder={placeholder}
            value={given[name]}
            onChange={({ target }) => setGiven({ ...given, [name]: target.value })}
          />
        </label>
      ))}
      <RolesHint roles={roles} />
    </Dialog>
  );
}
