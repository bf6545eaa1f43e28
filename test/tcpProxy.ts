import { once } from "node:events";
import net from "node:net";
import { closedAfterTest } from "./closedAfterTest.js";

/** A network on loopback between Facet and a database, which can be made to fail. */
export async function tcpProxy(databaseUrl: string) {
  const url = new URL(databaseUrl);
  const target = Number(url.port);
  const links = new Set<{ near: net.Socket; far: net.Socket; silent: boolean; loseCommit?: boolean }>();
  let silent = false;
  let losingCommit = false;

  const drop = (link) => (link.near.destroy(), link.far.destroy(), links.delete(link));
  const server = net.createServer({ allowHalfOpen: true, noDelay: true }, (near) => {
    const far = net.connect({ port: target, host: "127.0.0.1", noDelay: true });
    const link = { near, far, silent, loseCommit: false };
    links.add(link);
    near.on("data", (chunk) => {
      if (losingCommit && chunk.includes("COMMIT\0")) [link.loseCommit, losingCommit] = [true, false];
      if (!link.silent) far.write(chunk);
    });
    far.on("data", (chunk) => (link.loseCommit ? drop(link) : link.silent || near.write(chunk)));
    near.on("error", () => undefined).on("end", () => silent || far.end());
    far.on("error", () => undefined).on("close", () => link.silent || near.end());
    near.on("close", () => silent || drop(link));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  url.port = String((server.address() as net.AddressInfo).port);

  return closedAfterTest({
    url: url.href,
    cut: () => links.forEach(drop),
    /** Nothing passes any more, not even that a connection was closed. */
    silence() {
      silent = true;
      for (const link of links) link.silent = true;
    },
    /** New connections work again. The old ones stay silent, but the database learns of those that were given up. */
    restore() {
      silent = false;
      for (const link of links) if (link.near.readableEnded || link.near.destroyed) drop(link);
    },
    /** The next COMMIT reaches the database, and its connection is cut before the answer comes back. */
    loseNextCommit: () => (losingCommit = true),
    close: () => (links.forEach(drop), once(server.close(), "close")),
  });
}
