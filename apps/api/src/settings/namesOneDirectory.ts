import { unescape } from "node:querystring";

const ENTRA_HOST =
  /(^|\.)(microsoftonline\.\w+|microsoftonline-p\.com|microsoft\.com|windows\.net|chinacloudapi\.cn|usgovcloudapi\.net|ciamlogin\.com)\.?$/;
const MANY_DIRECTORIES = ["common", "organizations", "consumers"];

/**
 * False for Entra's addresses and templates that stand for any directory, where whoever runs one can give themselves any
 * role. Behind another host, Entra is known by its version: other providers may have a realm of such a name.
 */
export function namesOneDirectory(issuer: string): boolean {
  if (/(\{|%7B).*(\}|%7D)/i.test(issuer)) return false;
  if (!URL.canParse(issuer)) return true;
  const { hostname, pathname } = new URL(issuer);
  const [directory = "", version] = unescape(pathname).toLowerCase().split("/").filter(Boolean);
  return !(MANY_DIRECTORIES.includes(directory) && (ENTRA_HOST.test(hostname) || version === "v2.0"));
}
