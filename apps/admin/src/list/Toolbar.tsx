import { ListFilter, LoaderCircle, Search } from "lucide-react";
import { useDebouncedEvent } from "ra-core";
import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from "react";
import type { Conditions } from "../model/conditions.js";
import { linkOver } from "../model/fieldSets.js";
import type { Model } from "../model/Model.js";
import { lower } from "../model/wording.js";
import { FilterChip } from "./FilterChip.js";
import { FilterDialog } from "./FilterDialog.js";

interface Props {
  model: Model;
  conditions: Conditions;
  setConditions: (conditions: Conditions) => void;
  searching: boolean;
  children: ReactNode;
}

/** A list's search and filters. */
export function Toolbar({ model, conditions, setConditions, searching, children }: Props): ReactNode {
  const { q = "", ...filters } = conditions;
  const [typed, setTyped] = useState(q);
  const [adding, setAdding] = useState(false);
  /** Searches that have not reached the address yet. */
  const sent = useRef<string[]>([]);
  // On leaving, react-admin runs a waiting call, which would lead back to this list. This clean-up comes before its own.
  useLayoutEffect(() => () => search.cancel(), []);
  const search = useDebouncedEvent((text: string) => {
    if (text === (sent.current.at(-1) ?? q)) return;
    sent.current.push(text);
    setConditions({ ...filters, q: text });
  }, 300);
  // The address can change by other means, such as the back button.
  useEffect(() => {
    const own = sent.current.indexOf(q);
    sent.current = own < 0 ? [] : sent.current.slice(own + 1);
    if (own < 0) setTyped(q);
  }, [q]);
  const fields = model.fields.filter(
    (field) => field.filters.length > 0 && !linkOver(model, field) && field.target?.key.length !== 0,
  );
  const label = `Search ${lower(model.plural)}`;

  return (
    <>
      <div className="toolbar">
        <div className="search">
          {searching ? <LoaderCircle className="spinning" role="img" aria-label="Searching" /> : <Search />}
          <input
            type="search"
            aria-label={label}
            placeholder={label}
            value={typed}
            onChange={({ target }) => (setTyped(target.value), search(target.value))}
            onKeyDown={({ key }) => key === "Enter" && search.flush()}
          />
        </div>
        {fields.length > 0 && (
          <button className="button" onClick={() => setAdding(true)}>
            <ListFilter />
            Filter
          </button>
        )}
        {children}
      </div>
      {Object.keys(filters).length > 0 && (
        <ul className="chips" aria-label="Filters">
          {Object.entries(filters).map(([name, text]) => (
            <FilterChip
              key={name}
              model={model}
              name={name}
              text={String(text)}
              onRemove={() => setConditions({ ...conditions, [name]: "" })}
            />
          ))}
        </ul>
      )}
      {adding && (
        <FilterDialog
          fields={fields}
          onClose={() => setAdding(false)}
          onAdd={(name, text) => (setAdding(false), setConditions({ ...conditions, [name]: text }))}
        />
      )}
    </>
  );
}
