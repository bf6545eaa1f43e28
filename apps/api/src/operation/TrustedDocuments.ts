import { FacetError, isAdmin, isPlainObject, readText, StartupError, type Caller } from "@facet/model";
import type { Documents } from "./Documents.js";

const SHAPE = 'It must be what GraphQL Code Generator writes as persisted-documents.json: { "<id>": "<operation>" }.';

/** The only operations that callers other than admins may send. */
export class TrustedDocuments {
  private readonly byId: ReadonlyMap<string, string>;
  private readonly texts: ReadonlySet<string>;

  constructor(private readonly file: string) {
    this.byId = new Map(readManifest(file));
    this.texts = new Set(this.byId.values());
  }

  textOf(id: string): string | undefined {
    return this.byId.get(id);
  }

  check(text: string, caller: Caller): void {
    if (isAdmin(caller) || this.texts.has(text)) return;
    throw new FacetError("FORBIDDEN", "This server runs only its trusted documents. Send the id of one.");
  }

  /** A manifest outlives the schema that it was written for, so a document that no longer fits does not stop the server. */
  notices(documents: Documents): string[] {
    return [...this.byId].flatMap(([id, text]) => {
      const problem = problemOf(documents, text);
      return problem === undefined ? [] : `The trusted document ${id} in ${this.file} will fail: ${problem}`;
    });
  }
}

function problemOf(documents: Documents, text: string): string | undefined {
  try {
    return documents.validate(documents.parse(text))[0]?.message;
  } catch (error) {
    return (error as Error).message;
  }
}

function readManifest(file: string): [string, string][] {
  const wrong = (problem: string): StartupError =>
    new StartupError(`FACET_TRUSTED_DOCUMENTS names ${file}, which ${problem} ${SHAPE}`);
  let manifest: unknown;
  try {
    manifest = JSON.parse(readText(file));
  } catch (error) {
    if (error instanceof StartupError) throw error;
    throw wrong(`${error instanceof SyntaxError ? "is not JSON" : "cannot be read"}: ${(error as Error).message}.`);
  }
  if (!isPlainObject(manifest)) throw wrong("holds no object.");
  const entries = Object.entries(manifest);
  const odd = entries.find(([, text]) => typeof text !== "string" || !text.includes("{"));
  if (odd) throw wrong(`has no operation under ${JSON.stringify(odd[0])}.`);
  return entries as [string, string][];
}
