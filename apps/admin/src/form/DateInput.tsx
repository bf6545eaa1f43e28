import { useLayoutEffect, useRef, useState, type ReactNode } from "react";
import type { ControlProps } from "./Control.js";

interface Props {
  type: string;
  draft: string;
  onChange: (draft: string) => void;
  control: ControlProps;
}

/** The draft while some parts are blank. The browser calls that empty, but it must not pass for a cleared value. */
const UNFINISHED = "unfinished";

/** The browser's date or time input. React does not control it, since setting its value wipes the parts typed so far. */
export function DateInput({ type, draft, onChange, control }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const known = useRef<{ draft: string; shown: string }>(null);
  const [step] = useState(draft.includes(".") ? 0.001 : 1);
  const shown = (): string => (input.current?.validity.badInput ? UNFINISHED : (input.current?.value ?? ""));

  useLayoutEffect(() => {
    if (!input.current || draft === known.current?.draft) return;
    input.current.value = draft === UNFINISHED ? "" : draft;
    known.current = { draft, shown: shown() };
  }, [draft]);

  function read(): void {
    if (shown() === known.current?.shown) return;
    known.current = { draft: shown(), shown: shown() };
    onChange(shown());
  }

  // Between blank and partly filled there is no input event, only keys.
  return <input {...control} ref={input} className="short" type={type} step={step} onInput={read} onKeyUp={read} />;
}
