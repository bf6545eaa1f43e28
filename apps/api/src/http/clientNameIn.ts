/** What a client calls itself, in headers whose names are in lower case. */
export function clientNameIn(headers: Readonly<Record<string, unknown>>): string | undefined {
  const name = headers["graphql-client-name"] ?? headers["apollographql-client-name"];
  return typeof name === "string" ? name : undefined;
}
