import type { Column, Sql } from "@facet/model";

/** What the server's version and locale decide for all columns of a kind. */
export interface Server {
  /** It has LIKE for text whose collation is nondeterministic. */
  readonly hasLike: boolean;
  readonly money: NonNullable<Column["money"]>;
}

export async function readServer(sql: Sql): Promise<Server> {
  const { rows } = await sql.query<Server>(
    `SELECT current_setting('server_version_num')::int >= 180000 AS "hasLike",
       json_build_object('point', coalesce(substring(1::money::text FROM '1(\\D+)0'), '.'),
                         'scale', scale(1::money::numeric)) AS money`,
  );
  return rows[0] as Server;
}
