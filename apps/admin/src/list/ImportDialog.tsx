import { useMutation } from "@tanstack/react-query";
import { useNotify } from "ra-core";
import { useState, type ReactNode } from "react";
import { ApiError } from "../api/ApiError.js";
import { send } from "../api/send.js";
import type { Model } from "../model/Model.js";
import { counted, figure, humanize, lower } from "../model/wording.js";
import { Dialog } from "../ui/Dialog.js";
import { Failure } from "../ui/states.js";
import { Table } from "../ui/Table.js";
import { useWrite } from "../ui/useWrite.js";
import { ImportOptions, optionsQuery, withOptionNames, type Options } from "./ImportOptions.js";

const COUNTS = ["created", "updated", "unchanged", "deleted"] as const;

interface Summary {
  models: ({ model: string } & Record<(typeof COUNTS)[number], number>)[];
  skipped: string[];
  notices: string[];
}

/** A file is always tried first in a dry run, whose outcome the user confirms. */
export function ImportDialog({ model, onClose }: { model: Model; onClose: () => void }): ReactNode {
  const notify = useNotify();
  const [file, setFile] = useState<File>();
  const [options, setOptions] = useState<Options>({});
  const [everyModel, setEveryModel] = useState(false);
  const [stop] = useState(() => new AbortController());

  async function upload(dryRun: boolean): Promise<Summary> {
    const query = new URLSearchParams([["dryRun", String(dryRun)], ...optionsQuery(options)]);
    if (!everyModel) query.set("model", model.name);
    const headers = { "content-type": "application/octet-stream" };
    return (await send(`import?${query}`, { method: "POST", headers, body: file, signal: stop.signal })).json();
  }

  const preview = useMutation({ mutationFn: () => upload(true) });
  const write = useWrite(
    () => upload(false),
    ({ models }) => {
      const sum = (name: "created" | "updated"): string =>
        figure(models.reduce((total, counts) => total + counts[name], 0));
      notify(`Imported: ${sum("created")} created, ${sum("updated")} updated`);
      onClose();
    },
  );
  const startOver = (): void => (preview.reset(), write.reset());
  const busy = preview.isPending || write.isPending;
  const action = preview.data
    ? { label: busy ? "Importing…" : "Import", run: write.mutate, disabled: busy }
    : { label: busy ? "Checking…" : "Check the file", run: preview.mutate, disabled: busy || !file };

  return (
    <Dialog wide title={`Import ${lower(model.plural)}`} onClose={() => (stop.abort(), onClose())} action={action}>
      <p>Rows with a known key are updated, and the others are added. Nothing changes until you have seen a preview.</p>
      <fieldset className="stack" disabled={busy}>
        <label className="labelled">
          CSV, Excel or JSON file
          {/* Emptying the input first lets the same file be chosen again, once it has been corrected. */}
          <input
            type="file"
            onClick={({ currentTarget }) => ((currentTarget.value = ""), setFile(undefined), startOver())}
            onChange={({ target }) => (setFile(target.files?.[0]), setEveryModel(false), startOver())}
          />
        </label>
        {/\.json(\.gz)?$/i.test(file?.name ?? "") && (
          <label className="check">
            <input
              type="checkbox"
              checked={everyModel}
              onChange={({ target }) => (setEveryModel(target.checked), startOver())}
            />
            Import all the collections in the file, not only {lower(model.plural)}
          </label>
        )}
        <ImportOptions options={options} onChange={(next) => (setOptions(next), startOver())} />
      </fieldset>
      {preview.data && <Preview summary={preview.data} />}
      <Refusal error={preview.error ?? write.error} />
    </Dialog>
  );
}

function Preview({ summary }: { summary: Summary }): ReactNode {
  return (
    <>
      <p className="notice good" role="status">
        The file is sound. This is what importing it will do.
      </p>
      <Table label="Preview" heads={["Model", ...COUNTS.map(humanize)]}>
        {summary.models.map((counts) => (
          <tr key={counts.model}>
            <th scope="row">{humanize(counts.model)}</th>
            {COUNTS.map((name) => (
              <td key={name}>{figure(counts[name])}</td>
            ))}
          </tr>
        ))}
      </Table>
      {summary.skipped.length > 0 && <p className="hint">Left out: {summary.skipped.join(", ")}.</p>}
      {summary.notices.map((notice) => (
        <p key={notice} className="hint">
          {withOptionNames(notice)}
        </p>
      ))}
    </>
  );
}

function Refusal({ error }: { error: Error | null }): ReactNode {
  const { problems = [], problemCount = 0 } = error instanceof ApiError ? error.details : {};
  if (problems.length === 0) return <Failure error={error && { message: withOptionNames(error.message) }} />;
  const found = counted(problemCount, { label: "problem", plural: "problems" });
  const cut = problemCount > problems.length ? ` These are the first ${problems.length}.` : "";
  return (
    <>
      <Failure error={{ message: `Nothing was imported: the file has ${found}.${cut}` }} />
      <Table label="Problems" heads={["Row", "Column", "Value", "Problem"]}>
        {problems.map(({ row, column, value, message }, index) => (
          <tr key={index}>
            <td>{row}</td>
            <td>{column}</td>
            <td>{value}</td>
            <td>{withOptionNames(message)}</td>
          </tr>
        ))}
      </Table>
    </>
  );
}
