import { markField } from "./registry.js";

/** Names the columns and relations that a computed field reads: `"body"`, `"comments"`, `"author.name"`. */
export function Needs(...paths: string[]): PropertyDecorator {
  return markField({ needs: paths });
}
