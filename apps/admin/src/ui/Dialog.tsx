import { X } from "lucide-react";
import { useId, useLayoutEffect, useRef, type ReactNode } from "react";
import { IconButton } from "./IconButton.js";
import { Failure } from "./states.js";

interface Props {
  title: string;
  onClose: () => void;
  /** The main button. With one, the dialog is a form that Enter sends. */
  action?: { label: string; run: () => void; disabled?: boolean; danger?: boolean };
  cancel?: string;
  error?: Error | null;
  wide?: boolean;
  children: ReactNode;
}

/** The browser's modal dialog, which holds the focus, closes on Escape, and hands the focus back. */
export function Dialog({ title, onClose, action, cancel = "Cancel", error, wide, children }: Props): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>("input, select, textarea")?.focus();
    return () => dialog?.close();
  }, []);

  return (
    <dialog ref={ref} className={wide ? "wide" : undefined} aria-labelledby={id} onClose={onClose}>
      <div className="dialog-head">
        <h2 id={id}>{title}</h2>
        <IconButton icon={X} label="Close" onClick={onClose} />
      </div>
      {action ? (
        <form className="stack" noValidate onSubmit={(event) => (event.preventDefault(), action.run())}>
          {children}
          <Failure error={error} />
          <div className="actions">
            <button type="button" className="button" onClick={onClose}>
              {cancel}
            </button>
            <button className={`button ${action.danger ? "danger" : "primary"}`} disabled={action.disabled}>
              {action.label}
            </button>
          </div>
        </form>
      ) : (
        <div className="stack">{children}</div>
      )}
    </dialog>
  );
}
