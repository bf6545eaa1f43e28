import { groupBy, type Relation } from "@facet/model";
import { WORDS, type NestedItem, type NestedWrite, type Word, type Write } from "../prepare/Write.js";

/** One word of one relation, across the rows of a run. */
export interface NestedGroup<T> {
  readonly relation: Relation;
  readonly word: Word;
  readonly uses: readonly { readonly owner: T; readonly nested: NestedWrite }[];
  readonly entries: readonly Entry<T>[];
}

export interface Entry<T> extends NestedItem {
  readonly owner: T;
}

/** The relations come as the input has them, and the words of each in their fixed order. */
export function groupNested<T>(owners: readonly T[], writeOf: (owner: T) => Write): NestedGroup<T>[] {
  const all = owners.flatMap((owner) => writeOf(owner).nested.map((nested) => ({ owner, nested })));
  return [...groupBy(all, ({ nested }) => nested.relation)].flatMap(([relation, ofRelation]) =>
    WORDS.flatMap((word) => {
      const uses = ofRelation.filter(({ nested }) => nested.word === word);
      const entries = uses.flatMap(({ owner, nested }) =>
        nested.items.map(({ path, sought, create, update }) => ({ path, sought, create, update, owner })),
      );
      return uses.length > 0 ? { relation, word, uses, entries } : [];
    }),
  );
}
