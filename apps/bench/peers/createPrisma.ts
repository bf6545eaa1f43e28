import { createHash } from "node:crypto";
import { PrismaPg } from "@prisma/adapter-pg";
import { PrismaClient } from "./generated/prisma/client.js";
import { pool } from "./shared.js";

export function createPrisma(options: { namedStatements: boolean }): PrismaClient {
  const statementNameGenerator = ({ sql }: { sql: string }): string => createHash("md5").update(sql).digest("hex");
  return new PrismaClient({ adapter: new PrismaPg(pool, options.namedStatements ? { statementNameGenerator } : {}) });
}
