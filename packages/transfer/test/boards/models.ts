import { randomUUID } from "node:crypto";
import { all, Allow, Model, owner, Preset, via, where, type Related } from "@facet/model";
import { Max } from "class-validator";
import { Field, Int, ObjectType } from "type-graphql";
import type { ImportFormat } from "../../src/index.js";

const nullable = true;
const seated = owner("seats.sub");

/** Whoever has a seat sees it, and may change it and its cards while it is open. */
@ObjectType()
@Model({ allow: { read: seated, write: all(seated, where({ open: true })) } })
class Board {
  @Field(() => Int) id!: number;
  @Field() orgId!: string;
  @Field() name!: string;
  @Field() open!: boolean;
  @Field(() => [Card]) cards!: Card[];
}

@ObjectType()
@Model({ history: true, allow: { read: via("board"), write: via("board", "update") } })
class Card {
  @Field() id!: string;
  @Field() orgId!: string;
  @Field(() => Int) @Max(99) boardId!: number;
  @Field(() => String, { nullable }) parentId?: string;
  @Field() code!: string;
  @Field() title!: string;
  @Field() @Preset((caller) => caller.sub) author!: string;
  @Field(() => Int, { nullable }) @Allow({ read: owner("author"), write: owner("author") }) points?: number;
  @Field(() => Board) board!: Related<Board>;
}

/** Its rule does not look at its card, so only the check of references keeps it from a hidden one. */
@ObjectType()
@Model({ allow: { read: owner("owner"), write: owner("owner") } })
class Step {
  @Field(() => Int) id!: number;
  @Field() orgId!: string;
  @Field(() => String, { nullable }) cardId?: string;
  @Field() text!: string;
  @Field() @Preset((caller) => caller.sub) owner!: string;
  @Field() token!: string;
  @Field() @Preset(() => randomUUID()) stamp!: string;
}

/** Each row after the first is `ID,CODE`: a board whose cards the file holds whole, and one of them. */
const deck: ImportFormat = {
  name: "Deck",
  models: ["Board", "Card"],
  replaces: ["Board.cards"],
  recognizes: (head) => head.startsWith("deck"),
  read: (file) =>
    file.readCsv(([id, code], row) => {
      if (row === 1) return;
      file.add("Board", { id }, row);
      if (code) file.add("Card", { boardId: id, code }, row);
    }),
};

export const boards = { name: "boards", models: [Board, Card, Step], importFormats: [deck] };
