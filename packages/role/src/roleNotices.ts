import { missingGrants, readTables, type Need } from "@facet/catalogue";
import { useDefaultSchema, withClient } from "@facet/db";
import { quoteName, type Description, type ModelDescription, type Sql } from "@facet/model";
import { citextGrants } from "./citextGrants.js";
import { MissingGrant, withGrants } from "./MissingGrant.js";
import { forReading, OWN_TABLE_NEEDS, QUEUE_NEEDS } from "./ownTableNeeds.js";
import { readRole } from "./readRole.js";
import { rowSecurityNotices } from "./rowSecurityNotices.js";

/**
 * What the role of `url` will not be able to serve, and the statements that would mend it. One that may write none of
 * the models is taken to be read-only on purpose. It throws where the role may not even look into a model's schema.
 */
export function roleNotices(url: string, description: Description): Promise<string[]> {
  useDefaultSchema(description, url);
  return withClient(url, async (client) => {
    const sql = client as Sql;
    const { name, readOnlySession } = await readRole(sql);
    const stored = [...description.stored.values()].map((model) => needOf(model, ["SELECT"]));
    const closed = (await missingGrants(sql, stored)).filter((grant) => grant.startsWith("GRANT USAGE ON SCHEMA"));
    closed.push(...(await citextGrants(sql, description)));
    if (closed.length > 0) throw new MissingGrant(`The role ${name} may not use every schema of the models.`, closed);

    const needs = description.models.flatMap(needsOf);
    const writes = needs.filter(({ privileges }) => privileges.length > 1);
    const readOnly = readOnlySession || (writes.length > 0 && !(await mayWriteAny(sql, writes)));
    const lacking = (wanted: readonly Need[]): Promise<string[]> =>
      missingGrants(sql, readOnly ? forReading(wanted) : wanted);
    const [onModels, onOwn] = [
      await lacking(needs),
      await lacking([...OWN_TABLE_NEEDS, ...(description.work.length > 0 ? QUEUE_NEEDS : [])]),
    ];
    const own = `The role ${name} lacks privileges on Facet's own tables, for API keys, sign-ins, request rates, history, subscriptions, jobs, saved views, usage and Idempotency-Key.`;
    return [
      ...(readOnly ? [`The role ${name} can only read here. Queries work; mutations and subscriptions do not.`] : []),
      ...(onModels.length > 0
        ? [withGrants(`The role ${name} lacks privileges, so some operations will be FORBIDDEN.`, onModels)]
        : []),
      ...(onOwn.length > 0 ? [withGrants(own, onOwn)] : []),
      ...(await rowSecurityNotices(sql, description.models, name)),
    ];
  });
}

function needOf({ schema = "public", table }: ModelDescription, privileges: string[]): Need {
  return { schema, name: table, privileges };
}

/** Its own table as far as its operations go, and Prisma's tables of its many-to-many relations. */
function needsOf(model: ModelDescription): Need[] {
  const { create, update, delete: remove } = model.operations;
  const wanted = Object.entries({ INSERT: create, UPDATE: update, DELETE: remove });
  const own = needOf(model, ["SELECT", ...wanted.filter(([, operation]) => operation).map(([privilege]) => privilege)]);
  const links = model.relations.filter(({ exposed, list, opposite }) => exposed && list && opposite.list);
  const privileges = create || update ? ["SELECT", "INSERT", "DELETE"] : ["SELECT"];
  // Such a table is in the schema of one of its two models.
  const ends = links.flatMap(({ pairName, target }) =>
    [model, target].map((end) => ({ ...end, table: `_${pairName}` })),
  );
  return [own, ...ends.map((end) => needOf(end, privileges))];
}

async function mayWriteAny(sql: Sql, needs: readonly Need[]): Promise<boolean> {
  const names = needs.map(({ schema, name }) => `${quoteName(schema)}.${quoteName(name)}`);
  const tableOf = await readTables(sql, names);
  const tables = names.flatMap((name) => tableOf(name) ?? []);
  return tables.length === 0 || tables.some(({ mayWrite }) => mayWrite);
}
