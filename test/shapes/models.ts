import { anyone, BytesScalar, DateScalar, DecimalScalar, FilterArg, JSONScalar, Model, Needs } from "facet-graphql";
import { type Related, TimeScalar, UUIDScalar } from "facet-graphql";
import { GraphQLBigInt } from "graphql-scalars";
import { Field, Float, ID, Int, InterfaceType, ObjectType, registerEnumType } from "type-graphql";

const maybe = { nullable: true };
const open = { history: true, allow: { read: anyone } };

const Mood = { CALM: "calm", MERRY: "merry", CROSS: "cross" };
registerEnumType(Mood, { name: "Mood" });

@InterfaceType()
abstract class Named {
  @Field() name!: string;
}

@ObjectType()
@Model(open)
class Shelf {
  @Field(() => UUIDScalar) id!: string;
  @Field() label!: string;
  @Field(() => [Value], { name: "contents" }) values!: Value[];
  @Field(() => Lock, maybe) lock!: Related<Lock>;
  @Field(() => [Tag]) tags!: Tag[];

  @Field()
  @Needs("label", "tags.name")
  get summary(): string {
    return `${this.label}: ${this.tags.map((tag) => tag.name).join()}`;
  }
}

@ObjectType()
@Model(open)
class Value {
  @Field(() => GraphQLBigInt) id!: bigint;
  @Field(() => UUIDScalar, maybe) shelfId!: string;
  @Field(() => Int, maybe) small!: number;
  @Field(() => Float, maybe) ratio!: number;
  @Field(() => Float, maybe) single!: number;
  @Field(() => DecimalScalar, maybe) exact!: unknown;
  @Field(() => DecimalScalar, maybe) cents!: unknown;
  @Field(() => DecimalScalar, maybe) money!: unknown;
  @Field(maybe) flag!: boolean;
  @Field({ ...maybe, name: "caption" }) text!: string;
  @Field(maybe) padded!: string;
  @Field(maybe) address!: string;
  @Field(maybe) markup!: string;
  @Field(() => JSONScalar, maybe) json!: unknown;
  @Field(() => BytesScalar, maybe) bytes!: unknown;
  @Field(() => Mood, maybe) mood!: string;
  @Field(() => DateScalar, maybe) day!: Date;
  @Field(() => TimeScalar, maybe) time!: Date;
  @Field(maybe) stamp!: Date;
  @Field(maybe) precise!: Date;
  @Field(() => [Mood]) moods!: string[];
  @Field(() => [String]) words!: string[];
  @Field(() => [GraphQLBigInt]) bigs!: bigint[];
  @Field(() => [DecimalScalar]) exacts!: unknown[];
  @Field(() => [Date]) stamps!: Date[];
  @Field(() => [BytesScalar]) blobs!: unknown[];
  @Field(() => [JSONScalar]) jsons!: unknown[];
  @Field() createdAt!: Date;
  @Field() updatedAt!: Date;
  @Field(() => Shelf, maybe) shelf!: Related<Shelf>;
}

@ObjectType()
@Model(open)
class Lock {
  @Field() code!: string;
  @Field(() => Shelf, maybe) shelf!: Related<Shelf>;
}

@ObjectType({ implements: Named })
@Model(open)
class Tag {
  @Field(() => ID) id!: number;
  @Field(() => [Shelf]) shelves!: Shelf[];
  name!: string;
}

@ObjectType({ implements: Named })
@Model(open)
class Sheep extends Named {
  @Field(() => Int) id!: number;
  @Field(() => Int, maybe) motherId!: number;
  @Field(() => Sheep, maybe) mother!: Related<Sheep>;
  @Field(() => [Sheep]) lambs!: Sheep[];
  @Field(() => [Liking]) likes!: Liking[];
  @Field(() => [Liking]) likedBy!: Liking[];
}

@ObjectType()
@Model(open)
class Liking {
  @Field(() => Int) fromId!: number;
  @Field(() => Int) toId!: number;
  @Field(() => Int) amount!: number;
  @Field(() => Sheep) from!: Related<Sheep>;
  @Field(() => Sheep) to!: Related<Sheep>;
  @Field(() => [Note]) notes!: Note[];
}

@ObjectType()
@Model({ ...open, operations: { list: "allNotes", delete: false } })
class Note {
  @Field(() => Int) id!: number;
  @Field() text!: string;
  @Field(() => Liking) liking!: Related<Liking>;
}

@ObjectType()
@Model(open)
class Subscription {
  @Field() data!: string;
  @Field(() => Int) @FilterArg() take!: number;
  @Field(maybe) nodeId!: string;
  @Field(() => Int, { ...maybe, name: "size" }) größe!: number;
  @Field(() => Int, maybe) itemsCount!: number;
  @Field(() => [Query]) items!: Query[];
}

@ObjectType()
@Model(open)
class Query {
  @Field(() => Int) id!: number;
  @Field(() => Subscription, maybe) subscription!: Related<Subscription>;
}

@ObjectType()
@Model(open)
class Reading {
  @Field() at!: Date;
  @Field(() => Int) level!: number;
}

@ObjectType()
@Model(open)
class Blob {
  @Field(() => BytesScalar) hash!: unknown;
  @Field(() => Int) size!: number;
}

@ObjectType()
@Model()
class Flock {
  @Field() name!: string;
  @Field(() => Int) count!: number;
}

@ObjectType()
@Model()
class Ewe {
  @Field(() => Int) id!: number;
  @Field() name!: string;
}

export const models = [Shelf, Value, Lock, Tag, Sheep, Liking, Note, Subscription, Query, Reading, Blob, Flock, Ewe];
