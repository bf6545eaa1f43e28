import { useState, type ReactNode } from "react";
import type { Clash } from "../api/saveChanges.js";
import { Dialog } from "../ui/Dialog.js";
import { Value } from "../ui/Value.js";

interface Props<C> {
  clashes: C[];
  /** Gets those whose stored value is to stay. */
  onSettle: (kept: C[]) => void;
  onClose: () => void;
}

export function ClashDialog<C extends Clash>({ clashes, onSettle, onClose }: Props<C>): ReactNode {
  const [sides, setSides] = useState<Record<number, "theirs" | "yours">>({});
  const run = (): void => onSettle(clashes.filter((_, index) => sides[index] === "theirs"));
  const disabled = clashes.some((_, index) => !sides[index]);
  return (
    <Dialog
      wide
      title="This has been changed meanwhile"
      onClose={onClose}
      action={{ label: "Save my choice", run, disabled }}
    >
      <p>Nothing has been saved yet. Choose which value to keep.</p>
      {clashes.map((clash, index) => (
        <fieldset key={index} className="clash">
          <legend>{clash.label}</legend>
          {(["theirs", "yours"] as const).map((side) => (
            <label key={side}>
              <span className="check">
                <input
                  type="radio"
                  name={`clash-${index}`}
                  checked={sides[index] === side}
                  onChange={() => setSides({ ...sides, [index]: side })}
                />
                <strong>{side === "theirs" ? "Stored now" : "Yours"}</strong>
              </span>
              <Value field={clash.field} value={clash[side]} />
            </label>
          ))}
        </fieldset>
      ))}
    </Dialog>
  );
}
