import { useCombobox } from "downshift";
import { ChevronsUpDown, X } from "lucide-react";
import { useDebouncedEvent, useGetList } from "ra-core";
import { useState, type ReactNode } from "react";
import type { Model, Row, Values } from "../model/Model.js";
import { keyBeside, labelOf } from "../model/rowIdentity.js";
import { lower } from "../model/wording.js";
import { IconButton } from "../ui/IconButton.js";
import type { ControlProps } from "./Control.js";

interface Props {
  model: Model;
  value: Values | null;
  onChange: (value: Values | null) => void;
  control: ControlProps;
}

/** Chooses a row by searching the server for its name or its key. */
export function RowPicker({ model, value, onChange, control }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  const [typed, setTyped] = useState<string>();
  const [q, setQ] = useState("");
  const search = useDebouncedEvent(setQ, 200);
  const columns = model.labelling.map(({ name }) => name);
  const searched = model.naming.length > 0 ? [...columns, ...model.key.map(({ name }) => name)] : undefined;
  const { data, pageInfo, error } = useGetList<Row>(
    model.name,
    {
      filter: { q },
      pagination: { page: 1, perPage: 20 },
      sort: { field: "", order: "ASC" },
      meta: { columns, searched },
    },
    { enabled: open && model.operations.list !== null },
  );
  const items = q === (typed ?? "") ? data : undefined;

  const box = useCombobox<Row>({
    items: items ?? [],
    inputId: control.id,
    inputValue: typed ?? (value ? labelOf(model, value) : ""),
    selectedItem: null,
    itemToString: (row) => (row ? labelOf(model, row.values) : ""),
    onIsOpenChange({ isOpen }) {
      setOpen(isOpen);
      if (isOpen) return;
      setTyped(undefined);
      search("");
    },
  });
  // Downshift reports a choice from an effect, by when the next key or click may have sent the form without it.
  const choose = (row?: Row): void => row && onChange(row.values);
  const input = box.getInputProps({
    ...control,
    "aria-labelledby": undefined,
    placeholder: `Search ${lower(model.plural)}`,
    onFocus: (event) => event.currentTarget.select(),
    onKeyDown({ key, nativeEvent }) {
      if (box.isOpen && !nativeEvent.isComposing && (key === "Enter" || key === "Tab"))
        choose(items?.[box.highlightedIndex]);
    },
    onChange: ({ currentTarget }) => (setTyped(currentTarget.value), search(currentTarget.value)),
  });
  const note =
    error?.message ??
    (!items ? "Searching…" : items.length === 0 ? "Nothing matches." : pageInfo?.hasNextPage && "Type to find others.");

  return (
    <div className="picker">
      <input {...input} />
      {value ? (
        <IconButton icon={X} label={`Clear the ${lower(model.label)}`} onClick={() => onChange(null)} />
      ) : (
        <ChevronsUpDown />
      )}
      <div className="options" hidden={!box.isOpen}>
        <ul {...box.getMenuProps({ "aria-label": model.plural, "aria-labelledby": undefined })}>
          {box.isOpen &&
            items?.map((item, index) => (
              <li
                key={item.id}
                data-active={box.highlightedIndex === index}
                {...box.getItemProps({ item, index, onClick: () => choose(item) })}
              >
                <span>{labelOf(model, item.values)}</span>
                <span className="muted">{keyBeside(model, item.values)}</span>
              </li>
            ))}
        </ul>
        {note && <p className="hint">{note}</p>}
      </div>
    </div>
  );
}
