// No GraphQL: one prepared statement writes the JSON, and its bytes are passed through.
import { createServer } from "node:http";
import { listen, pool } from "./shared.js";

const rows = (select: string): string => `(SELECT coalesce(json_agg(r), '[]') FROM (${select}) AS r)`;
const comments = rows(`SELECT id, name FROM "Comment" WHERE "postId" = p.id ORDER BY id LIMIT 5`);
const posts = rows(
  `SELECT id, title, ${comments} AS comments FROM "Post" AS p WHERE "userId" = u.id ORDER BY id LIMIT 5`,
);

const STATEMENTS: Readonly<Record<string, string>> = {
  "by-key": `SELECT row_to_json(r)::text FROM (SELECT id, title FROM "Post" WHERE id = $1) AS r`,
  list: `SELECT ${rows(`SELECT id, "userId", title FROM "Post" WHERE published AND title >= $1 ORDER BY title, id LIMIT 100`)}::text`,
  nested: `SELECT ${rows(`SELECT id, name, ${posts} AS posts FROM "User" AS u WHERE id >= $1 ORDER BY id LIMIT 20`)}::text`,
  page: `SELECT ${rows(`SELECT id, name FROM "Comment" WHERE id > $1 ORDER BY id LIMIT 20`)}::text`,
  write: `INSERT INTO "Comment" ("postId", name, email, body) VALUES ($1, $2, $3, $4) RETURNING json_build_object('id', id, 'name', name)::text`,
};

listen(
  createServer((request, response) => {
    let body = "";
    request.on("data", (chunk: Buffer) => (body += chunk.toString()));
    request.on("end", () => {
      const { query: name, variables } = JSON.parse(body) as { query: string; variables: object };
      pool.query({ name, text: STATEMENTS[name] ?? "", values: Object.values(variables), rowMode: "array" }).then(
        ({ rows: [row] }) =>
          response.setHeader("content-type", "application/json").end(`{"data":{"answer":${row?.[0]}}}`),
        (error: Error) => response.writeHead(500).end(error.message),
      );
    });
  }),
);
