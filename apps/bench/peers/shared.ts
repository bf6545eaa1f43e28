import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import pg from "pg";

/** Every server gets ten connections, as Facet has by default. */
export const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 10, idleTimeoutMillis: 60_000 });

export function listen(server: Server): void {
  server.keepAliveTimeout = 65_000;
  server.listen(0, "127.0.0.1", () =>
    console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/graphql`),
  );
}
