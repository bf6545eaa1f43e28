import { randomInt } from "node:crypto";
import { addComments, countComments, type AddedComment } from "../harness/addComments.js";
import type { Request } from "../harness/applyLoad.js";
import { authorOf, postOf } from "../harness/blogRows.js";
import type { Member } from "../harness/members.js";
import type { Contender } from "./Contender.js";

/** More than the load generator can send. */
const MOST_A_SECOND = 50_000;
/** Each connection also sends a request before the clock starts, and may end one after it stops. */
const UNTIMED = 10_000;

/** The comments that `delete` uses up. They are made between turns, and each is deleted once. */
export class SpareComments {
  private readonly spare: AddedComment[] = [];
  private readonly members: ReadonlyMap<number, Member>;

  /** Without members, the comments are on anyone's posts, and the server's one caller deletes them. */
  constructor(members: readonly Member[]) {
    this.members = new Map(members.map((member) => [member.id, member]));
  }

  /** Gives `load` enough requests for so many seconds, and throws unless each that it took has deleted its row. */
  async during<T>(
    { name, blog, body }: Contender,
    seconds: number,
    load: (next: () => Request) => Promise<T>,
  ): Promise<T> {
    const authors = [...this.members.keys()];
    const anyPost = (): number =>
      postOf(
        authors.length > 0 ? (authors[randomInt(authors.length)] as number) : 1 + randomInt(blog.users),
        randomInt(10),
      );
    const missing = Math.ceil(seconds * MOST_A_SECOND) + UNTIMED - this.spare.length;
    for (const comment of await addComments(blog, Array.from({ length: missing }, anyPost))) this.spare.push(comment);

    const taken: number[] = [];
    const result = await load(() => {
      const { id, postId } = this.take();
      taken.push(id);
      const member = this.members.get(authorOf(postId));
      return { body: body("delete", { id }), ...(member && { headers: member.headers }) };
    });
    const left = await countComments(blog, taken);
    if (left > 0) throw new Error(`${name} left ${left} of the ${taken.length} comments that it was to delete.`);
    return result;
  }

  /** Any of them, so that one request after another does not find its row on the same page. */
  private take(): AddedComment {
    if (this.spare.length === 0) throw new Error("The comments to delete ran out. Raise MOST_A_SECOND.");
    const at = randomInt(this.spare.length);
    const comment = this.spare[at] as AddedComment;
    this.spare[at] = this.spare.at(-1) as AddedComment;
    this.spare.pop();
    return comment;
  }
}
