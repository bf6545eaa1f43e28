import { promisify } from "node:util";
import { gzip } from "node:zlib";
import type { Description, ModelDescription } from "@facet/model";
import type { Facet } from "../Facet.js";
import type { Exchange } from "../http/Exchange.js";

/** The page holds all of its code, so the browser is told to fetch nothing from anywhere else. */
const POLICY =
  "default-src 'self' data: blob:; script-src 'unsafe-inline' 'unsafe-eval' blob: data:; style-src 'unsafe-inline'; frame-ancestors 'none'";

const RENDER = "YogaGraphiQL.renderYogaGraphiQL(";
/** A link may end in `#key=...`, which no server is sent. The key goes under Headers, and leaves the address. */
const RENDER_SIGNED_IN = `((root, options) => {
  const key = new URLSearchParams(location.hash.slice(1)).get("key");
  if (key) {
    options.headers = JSON.stringify({ Authorization: "Bearer " + key });
    history.replaceState(null, "", location.pathname + location.search);
  }
  ${RENDER}root, options);
})(`;

/** A selection of some columns of a model's first rows. */
export function listQuery({ columns: all, operations }: ModelDescription): string {
  const columns = all.filter(({ exposed, rules }) => exposed && !rules.read).slice(0, 4);
  const fields = columns.map(({ name }) => `    ${name}\n`).join("") || "    __typename\n";
  return `  ${operations.list}(take: 5) {\n${fields}  }\n`;
}

function exampleFor({ models }: Description): string {
  const model = models.find(({ operations }) => operations.list !== undefined);
  const list = model ? listQuery(model) : "";
  return `# To sign in, put {"Authorization": "Bearer <key>"} under Headers.\n# A model with no rule for you looks empty.\n{\n  facetCaller {\n    roles\n  }\n${list}}\n`;
}

/** Returns the sender of GraphiQL. The page is several megabytes, so it is made when first asked for. */
export function graphiqlPage(facet: Facet): (exchange: Exchange) => Promise<void> {
  let page: Promise<{ plain: Buffer; zipped: Buffer }> | undefined;

  async function render(): Promise<{ plain: Buffer; zipped: Buffer }> {
    const { renderGraphiQL } = await import("@graphql-yoga/render-graphiql");
    const defaultQuery = facet.config.exampleQuery ?? exampleFor(facet.description);
    // Without the deprecated inputs, the editor would mark an operation that uses one as wrong.
    const html = renderGraphiQL({
      title: "Facet",
      defaultQuery,
      favicon: "data:,",
      shouldPersistHeaders: false,
      inputValueDeprecation: true,
    });
    const at = html.lastIndexOf(RENDER);
    const plain = Buffer.from(html.slice(0, at) + RENDER_SIGNED_IN + html.slice(at + RENDER.length));
    return { plain, zipped: await promisify(gzip)(plain) };
  }

  return async (exchange) => {
    const { plain, zipped } = await (page ??= render());
    const zip = /\bgzip\b/.test(String(exchange.request.headers["accept-encoding"]));
    const headers = { "content-security-policy": POLICY, ...(zip && { "content-encoding": "gzip" }) };
    exchange.send(200, "text/html; charset=utf-8", zip ? zipped : plain, headers);
  };
}
