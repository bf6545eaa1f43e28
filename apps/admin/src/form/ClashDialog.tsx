import { useState, type ReactNode } from "react";
import type { Clash } from "../api/saveChanges.js";
import type { Field } from "../model/Model.js";
import { Dialog } from "../ui/Dialog.js";
import { Value } from "../ui/Value.js";

interface Props {
  clashes: Clash[];
  /** Gets the fields whose stored value is to stay. */
  onSettle: (kept: Field[]) => void;
  onClose: () => void;
}

export function ClashDialog({ clashes, onSettle, onClose }: Props): ReactNode {
  const [sides, setSides] = useState<Record<string, "theirs" | "yours">>({});
  const run = (): void => onSettle(clashes.map(({ field }) => field).filter(({ name }) => sides[name] === "theirs"));
  const disabled = clashes.some(({ field }) => !sides[field.name]);
  return (
    <Dialog
      wide
      title="This has been changed meanwhile"
      onClose={onClose}
      action={{ label: "Save my choice", run, disabled }}
    >
      <p>Nothing has been saved yet. Choose which value to keep.</p>
      {clashes.map((clash) => (
        <fieldset key={clash.field.name} className="clash">
          <legend>{clash.field.label}</legend>
          {(["theirs", "yours"] as const).map((side) => (
            <label key={side}>
              <span className="check">
                <input
                  type="radio"
                  name={clash.field.name}
                  checked={sides[clash.field.name] === side}
                  onChange={() => setSides({ ...sides, [clash.field.name]: side })}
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
