import { useQuery } from "@tanstack/react-query";
import { ListFilter, Search, X } from "lucide-react";
import { useDebouncedEvent } from "ra-core";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { rows } from "../api/rows.js";
import { readCondition, testsOf, WITHOUT_VALUE, type Conditions } from "../model/conditions.js";
import { linkOver, selectionOf } from "../model/fieldSets.js";
import type { Model } from "../model/Model.js";
import { hasPage, keyOf, labelOf } from "../model/rowIdentity.js";
import { shapeOf } from "../model/shapeOf.js";
import { lower } from "../model/wording.js";
import { IconButton } from "../ui/IconButton.js";
import { FilterDialog } from "./FilterDialog.js";

interface Props {
  model: Model;
  conditions: Conditions;
  setConditions: (conditions: Conditions) => void;
  children: ReactNode;
}

/** A list's search and filters. */
export function Toolbar({ model, conditions, setConditions, children }: Props): ReactNode {
  const { q = "", ...filters } = conditions;
  const [typed, setTyped] = useState(q);
  const [adding, setAdding] = useState(false);
  const sent = useRef(q);
  const search = useDebouncedEvent((text: string) => setConditions({ ...filters, q: (sent.current = text) }), 300);
  // The address can change by other means, such as the back button.
  useEffect(() => void (q !== sent.current && setTyped((sent.current = q))), [q]);
  const fields = model.fields.filter(
    (field) => field.filters.length > 0 && !linkOver(model, field) && field.target?.key.length !== 0,
  );
  const label = `Search ${lower(model.plural)}`;

  return (
    <>
      <div className="toolbar">
        <div className="search">
          <Search />
          <input
            type="search"
            aria-label={label}
            placeholder={label}
            value={typed}
            onChange={({ target }) => (setTyped(target.value), search(target.value))}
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
            <Chip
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

function Chip({
  model,
  name,
  text,
  onRemove,
}: {
  model: Model;
  name: string;
  text: string;
  onRemove: () => void;
}): ReactNode {
  const { field, test, path } = readCondition(model, name);
  const takesValue = !WITHOUT_VALUE.includes(test);
  const target = field?.target as Model;
  const { data: related } = useQuery({
    queryKey: [target?.name, "label", text],
    queryFn: () => rows.read(target, keyOf(target, text), selectionOf(target, target.naming)),
    enabled: takesValue && !!target && hasPage(target),
  });
  const shape = field && shapeOf(field);
  const plain =
    shape === "boolean"
      ? text === "true"
        ? "Yes"
        : "No"
      : shape === "instant"
        ? `${text.replace("T", " ")} UTC`
        : text;
  const wording = field ? [field.label, path, testsOf(field)[test]].filter(Boolean).join(" ") : name;
  return (
    <li>
      <span>
        {wording} {takesValue && <strong>{related ? labelOf(target, related) : plain}</strong>}
      </span>
      <IconButton icon={X} label={`Remove the filter: ${wording}`} onClick={onRemove} />
    </li>
  );
}
