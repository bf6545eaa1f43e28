import { defineCodec, type Codec } from "./Codec.js";
import { plainText } from "./plainValues.js";
import { ValueProblem } from "./ValueProblem.js";

/** A value is Prisma's name for it. PostgreSQL and GraphQL may each have another. */
export const enumCodec: Codec<string> = defineCodec({
  sqlType: "text",
  check({ enumValues }, input) {
    const known = enumValues.find(({ name }) => name === input);
    return known?.name ?? new ValueProblem(`Must be one of ${enumValues.map(({ apiName }) => apiName).join(", ")}.`);
  },
  toSql: (column, value) => column.enumValues.find(({ name }) => name === value)?.dbName ?? plainText(column, value),
  showsSql: ({ enumValues }, value) =>
    `${value}::text IN (${enumValues.map(({ dbName }) => `'${dbName.replaceAll("'", "''")}'`).join(", ")})`,
  fromStored: ({ enumValues }, json) => enumValues.find(({ dbName }) => dbName === json)?.name,
  toJson: ({ enumValues }, value) => enumValues.find(({ name }) => name === value)?.apiName,
});
