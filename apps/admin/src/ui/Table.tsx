import type { ReactNode } from "react";

/** A plain table that scrolls sideways where it does not fit. */
export function Table({ label, heads, children }: { label: string; heads: string[]; children: ReactNode }): ReactNode {
  return (
    <div className="scroller" tabIndex={0} role="group" aria-label={label}>
      <table className="plain">
        <thead>
          <tr>
            {heads.map((head) => (
              <th key={head}>{head}</th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}
