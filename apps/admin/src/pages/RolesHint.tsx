import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { ask } from "../api/ask.js";

/** Roles are free text, and a misspelt one gives a key that can do nothing. */
export function RolesHint({ roles }: { roles: readonly string[] }): ReactNode {
  const { data } = useQuery({
    queryKey: ["-roles"],
    queryFn: () => ask<{ facetRoles: string[] }>("query DashboardRoles { facetRoles }"),
  });
  if (!data) return null;
  const known = data.facetRoles;
  const unknown = roles.filter((role) => !known.some((name) => name.startsWith(role)));
  return (
    <p role="status" className={unknown.length > 0 ? "notice warn" : "hint"}>
      {unknown.length > 0 && `No model’s rules name “${unknown.join("”, “")}”. `}
      The rules name: {known.join(", ")}.
    </p>
  );
}
