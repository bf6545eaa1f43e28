import { readManifest, workspaceFolders } from "./setUp.js";

/** The workspace packages that the command needs at run time, as a map from name to folder. */
export function shippedPackages() {
  const folders = new Map(workspaceFolders().map((folder) => [readManifest(folder).name, folder]));
  const shipped = new Map([["@facet/cli", folders.get("@facet/cli")]]);
  for (const folder of shipped.values()) {
    for (const name of Object.keys(readManifest(folder).dependencies ?? {})) {
      if (folders.has(name)) shipped.set(name, folders.get(name));
    }
  }
  return shipped;
}
