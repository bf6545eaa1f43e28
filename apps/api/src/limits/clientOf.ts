import ipaddr from "ipaddr.js";

/** The first 64 bits. One IPv6 subscriber has all the rest to choose from. */
const NETWORK_PARTS = 4;

/** One name for all the ways in which a proxy may write a client's address, and for all that are no address. */
export function clientOf(written: string): string {
  const bracketed = /^\[(.*)\](:\d+)?$/.exec(written)?.[1];
  const text = [bracketed ?? written, written.replace(/:\d+$/, "")].find((one) => ipaddr.isValid(one));
  if (text === undefined) return "unknown";
  const address = ipaddr.parse(text);
  if (!(address instanceof ipaddr.IPv6)) return address.toString();
  const holdsIPv4 = ["ipv4Mapped", "rfc6052"].includes(address.range());
  return holdsIPv4 ? address.toByteArray().slice(-4).join(".") : address.parts.slice(0, NETWORK_PARTS).join(":");
}
