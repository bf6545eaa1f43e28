import type { Links } from "./naiveFilter.js";
import type { Constraints } from "./naiveWrite.js";
import type { Shape } from "./OperationWriter.js";

const range = (n) => Array.from({ length: n }, (_, index) => index + 1);
// Lower-case letters sort alike in JavaScript and in every collation.
const WORDS = ["ash", "asp", "elm", "oak", "a", "k"];
const EMAILS = range(30).map((n) => `u${n}@example.com`);
const word = (n) => WORDS[n % 4];
const orNull = (n, value) => (n % 3 === 0 ? null : value);
const settings = (n) =>
  [{ theme: "dark" }, { theme: "light", items: [{ k: 1 }] }, { theme: "dark", items: [{ k: 2 }, { k: true }] }, {}][
    n % 4
  ];

const tables = {
  User: range(5).map((id) => ({
    id,
    name: word(id * 3),
    username: orNull(id, word(id)),
    email: EMAILS[id],
    address: orNull(id, settings(id)),
  })),
  Post: range(9).map((id) => ({
    id,
    userId: (id % 3) + 1,
    title: word(id),
    body: word(id * 7 + 1),
    published: id % 4 > 0,
  })),
  Comment: range(16).map((id) => ({ id, postId: ((id * id) % 7) + 1, name: word(id * 5), email: EMAILS[0], body: "" })),
  ProductFamily: range(3).map((id) => ({ id, name: word(id) })),
  Product: range(8).map((n) => ({
    sku: `s${"hcafbgde"[n - 1]}`,
    serviceCode: "x",
    familyId: orNull(n, (n % 2) + 1),
    location: orNull(n + 1, word(n)),
    attributes: settings(n),
  })),
};

const shapes: Record<string, Shape> = {
  User: {
    one: "user",
    many: "users",
    key: "id",
    columns: { id: range(6), name: WORDS, username: WORDS },
    json: ["address"],
    toMany: { posts: "Post" },
    writes: { name: WORDS, username: WORDS, email: EMAILS },
    needed: ["name", "email"],
  },
  Post: {
    one: "post",
    many: "posts",
    key: "id",
    columns: { id: range(10), userId: range(4), title: WORDS, published: [true, false] },
    computed: ["excerpt"],
    toOne: { author: "User" },
    toMany: { comments: "Comment" },
    writes: { userId: range(6), title: WORDS, body: WORDS, published: [true, false] },
    needed: ["userId", "title", "body"],
  },
  Comment: {
    one: "comment",
    many: "comments",
    key: "id",
    columns: { id: range(17), name: WORDS },
    toOne: { post: "Post" },
    writes: { postId: range(10), name: WORDS, email: EMAILS, body: WORDS },
    needed: ["postId", "name", "email", "body"],
  },
  ProductFamily: {
    one: "productFamily",
    many: "productFamilies",
    key: "id",
    columns: { id: range(4), name: WORDS },
    toMany: { products: "Product" },
    writes: { name: WORDS },
    needed: ["name"],
  },
  Product: {
    one: "product",
    many: "products",
    key: "sku",
    columns: { sku: ["sa", "sb", "sd", "sh", "sz"], location: WORDS, familyId: range(3) },
    json: ["attributes"],
    toOne: { family: "ProductFamily" },
    writes: { sku: ["sa", "sw", "sx", "sy"], serviceCode: WORDS, familyId: range(4), location: WORDS },
    needed: ["sku", "serviceCode"],
  },
};

const links: Links = {
  User: { posts: ["Post", "id", "userId", true] },
  Post: { author: ["User", "userId", "id", false], comments: ["Comment", "id", "postId", true] },
  Comment: { post: ["Post", "postId", "id", false] },
  ProductFamily: { products: ["Product", "id", "familyId", true] },
  Product: { family: ["ProductFamily", "familyId", "id", false] },
};

const constraints: Record<string, Constraints> = {
  User: { required: ["name", "email"], unique: ["email"] },
  Post: { required: ["userId", "title", "body", "published"], defaults: { published: true }, onDelete: "refuse" },
  Comment: { required: ["postId", "name", "email", "body"], onDelete: "cascade" },
  ProductFamily: { required: ["name"], unique: ["name"] },
  Product: { required: ["serviceCode", "attributes"], defaults: { attributes: {} }, onDelete: "clear" },
};

/** Five of the example models, with rows for them, as the generators and the naive model know them. */
export const exampleModels = { tables, shapes, links, constraints };
