// Prisma Client with no rules and no GraphQL. It times its own call, so the way here and back is not counted.
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { createPrisma } from "./createPrisma.js";
import type { Prisma } from "./generated/prisma/client.js";
import { listen } from "./shared.js";

type Call = { id?: undefined; data: Prisma.FolderCreateInput } | { id: number; data: Prisma.FolderUpdateInput };

const { folder } = createPrisma({ namedStatements: false });

async function timed({ id, data }: Call): Promise<object> {
  const select = { id: true };
  const start = performance.now();
  const row = await (id === undefined
    ? folder.create({ data, select })
    : folder.update({ where: { id }, data, select }));
  return { data: { row, ms: performance.now() - start } };
}

listen(
  createServer((request, response) => {
    void json(request)
      .then((call) => timed(call as Call))
      .catch(({ message }: Error) => ({ errors: [{ message }] }))
      .then((answer) => response.end(JSON.stringify(answer)));
  }),
);
