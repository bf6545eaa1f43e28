import type { Server } from "node:http";
import { isIPv6, type AddressInfo } from "node:net";

/** Where a server that listens on `host` can be reached from this machine. */
export function originOf(server: Server, host: string): string {
  const shown = ["0.0.0.0", "::"].includes(host) ? "localhost" : isIPv6(host) ? `[${host}]` : host;
  return `http://${shown}:${(server.address() as AddressInfo).port}`;
}
