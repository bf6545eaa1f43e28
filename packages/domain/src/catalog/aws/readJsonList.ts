import { FacetError, type ImportFile, type JsonPath } from "facet-graphql";
import { CatalogRows } from "./CatalogRows.js";

type Values = Readonly<Record<string, unknown>>;

/** How deep each section's records lie: `products.SKU`, `terms.TYPE.SKU.TERM`, and the items of `PriceList`. */
const DEPTHS: Readonly<Record<string, number>> = { products: 2, terms: 4, PriceList: 2, attributesList: 2 };

/** Reads a bulk JSON list, or one or more pages of `aws pricing get-products`. */
export async function readJsonList(file: ImportFile): Promise<void> {
  const rows = new CatalogRows(file);
  const sections = new Set<unknown>();
  let [products, offers, prices] = [0, 0, 0];
  let offerCode: unknown;
  let morePages = false;

  const addProduct = (value: unknown, sku: unknown, service: unknown): void => {
    const product = object(value, "A product");
    rows.product(
      product.sku ?? sku,
      product.productFamily,
      object(product.attributes ?? {}, "A product's attributes"),
      service,
      ++products,
    );
  };
  const addOffer = (value: unknown, type: unknown, sku: unknown): void => {
    const offer = object(value, "A term");
    const attributes = object(offer.termAttributes ?? {}, "termAttributes");
    const term = {
      sku: offer.sku ?? sku,
      type,
      code: offer.offerTermCode,
      effectiveDate: offer.effectiveDate,
      attributes,
    };
    rows.offer(term, ++offers);
    for (const entry of Object.values(object(offer.priceDimensions ?? {}, "priceDimensions"))) {
      const { rateCode, description, unit, beginRange, endRange, pricePerUnit: amounts } = object(entry, "A price");
      const currencies = Object.entries(object(amounts, `pricePerUnit of ${JSON.stringify(rateCode)}`));
      for (const [currency, pricePerUnit] of currencies.length > 0 ? currencies : [[null, null]]) {
        rows.price(term, { rateCode, description, unit, beginRange, endRange, currency, pricePerUnit }, ++prices);
      }
    }
  };
  const opens = (path: JsonPath): boolean => {
    if (path.length === 0) morePages = false;
    if (path.length === 1) sections.add(path[0]);
    return path.length < (DEPTHS[path[0] ?? ""] ?? 1);
  };

  await file.readJson(opens, (value, [section, second, third]) => {
    if (section === "offerCode") offerCode = value;
    else if (section === "NextToken") morePages = Boolean(value);
    else if (section === "products") addProduct(value, second, offerCode);
    else if (section === "terms") addOffer(value, second, third);
    else if (section === "PriceList") {
      const item = object(typeof value === "string" ? parsed(value) : value, "An item of PriceList");
      addProduct(item.product, undefined, item.serviceCode);
      for (const [type, terms] of Object.entries(object(item.terms ?? {}, "terms"))) {
        for (const term of Object.values(object(terms, "terms"))) addOffer(term, type, undefined);
      }
    }
  });
  // Without its terms, a list would drop every offer of its products.
  if (!sections.has("PriceList") && !(sections.has("products") && sections.has("terms"))) {
    throw new FacetError(
      "BAD_USER_INPUT",
      'This is no AWS price list: it needs "products" and "terms", or "PriceList".',
    );
  }
  if (morePages) file.notice("The file has a NextToken, so it is only one page of the products.");
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function object(value: unknown, what: string): Values {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return value as Values;
  throw new FacetError(
    "BAD_USER_INPUT",
    `${what} in this AWS price list is not a JSON object. Download the list again.`,
  );
}
