import type { Description, Limits, Transact } from "@facet/model";
import type { ImportFormat } from "./ImportFormat.js";

/** What import and export need of a running Facet. */
export interface TransferHost {
  readonly description: Description;
  readonly limits: Limits;
  readonly transact: Transact;
  readonly modules: readonly { readonly importFormats?: readonly ImportFormat[] }[];
}
