import type { ReactNode } from "react";

interface Props {
  label: string;
  heads: string[];
  /** On a phone each row becomes a card, whose cells show their `data-label`. */
  cards?: boolean;
  children: ReactNode;
}

/** A plain table that scrolls sideways where it does not fit. */
export function Table({ label, heads, cards, children }: Props): ReactNode {
  return (
    <div className="scroller" tabIndex={0} role="group" aria-label={label}>
      <table className={cards ? "plain cards" : "plain"}>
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
