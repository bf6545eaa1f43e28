import { markField } from "./registry.js";

/**
 * Names the columns and relations that a computed field reads: `"body"`, `"comments"`, `"author.name"`. With no names
 * it gets just the key. A field without `@Needs` has every column read for it.
 */
export function Needs(...paths: string[]): PropertyDecorator {
  return markField({ needs: paths });
}
