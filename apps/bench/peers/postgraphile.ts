import { createServer } from "node:http";
import { postgraphile } from "postgraphile";
import { makePgService } from "postgraphile/adaptors/pg";
import { grafserv } from "postgraphile/grafserv/node";
import { GraphQLBoolean, GraphQLInt, GraphQLString, type GraphQLScalarType } from "postgraphile/graphql";
import { PostGraphileAmberPreset } from "postgraphile/presets/amber";
import { addPgTableCondition } from "postgraphile/utils";
import { listen, pool } from "./shared.js";

/** PostGraphile has only equality built in, and its docs advise a narrow condition over the general filter plugin. */
function condition(
  tableName: string,
  name: string,
  column: string,
  operator: "=" | ">=",
  type: GraphQLScalarType,
): GraphileConfig.Plugin {
  return addPgTableCondition({ schemaName: "public", tableName }, name, ({ sql }) => ({
    type,
    apply(target, value: string | number | boolean) {
      const compare = operator === "=" ? sql`=` : sql`>=`;
      target.where(sql`${target.alias}.${sql.identifier(column)} ${compare} ${sql.value(value)}`);
    },
  }));
}

const instance = postgraphile({
  extends: [PostGraphileAmberPreset],
  plugins: [
    condition("Post", "titleFrom", "title", ">=", GraphQLString),
    condition("Post", "isPublished", "published", "=", GraphQLBoolean),
    condition("User", "idFrom", "id", ">=", GraphQLInt),
  ],
  pgServices: [makePgService({ pool, schemas: ["public"], pubsub: false })],
  schema: { defaultBehavior: "+list" },
  grafserv: { graphiql: false, websockets: false, watch: false },
});
const server = createServer();
await instance.createServ(grafserv).addTo(server);
await instance.getSchema();
listen(server);
