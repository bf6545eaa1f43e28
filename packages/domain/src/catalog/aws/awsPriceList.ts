import { FacetError, type ImportFormat } from "facet-graphql";
import { readCsvList } from "./readCsvList.js";
import { readJsonList } from "./readJsonList.js";

const CSV = /^\s*("?sep=."?\s+)?"?FormatVersion"?\s*[,;\t]/;
/** How an AWS file starts, in whatever order a tool has left its keys. */
const FIRST_MEMBERS = [
  /"[fF]ormatVersion":"(aws_)?v\d/,
  /"disclaimer":"Thispricinglist/,
  /"(offerCode|publicationDate|NextToken)":"/,
  /"version":"\d{14}"/,
  /"attributesList":\{|"terms":\{"(OnDemand|Reserved|savingsPlan)"/,
  /"products":\{"\w+":\{"(sku|productFamily|attributes)"/,
  /"(PriceLists?|Services|AttributeValues)":\[("|\]|\{"(product|serviceCode|terms|ServiceCode|Value|PriceListArn)")/,
];
const JSON_LIST = new RegExp(`^\\{(${FIRST_MEMBERS.map(({ source }) => source).join("|")})`);

/** Files that AWS keeps beside its price lists, by a key or heading that only they have. */
const OTHER_KINDS: readonly (readonly [RegExp, string])[] = [
  [
    /"savingsPlan"\s*:|"productFamily"\s*:\s*"\w+SavingsPlans"|\bDiscountedRate\b/,
    "a savings plan price list, whose rates the catalog has no place for",
  ],
  [/"offers"\s*:\s*\{/, "the index of services. Download a service's currentVersionUrl from it, and import that"],
  [/"regions"\s*:\s*[{[]/, "an index of regions. Download a region's price list by its URL there, and import that"],
  [/"versions"\s*:\s*[{[]/, "an index of versions. Download a version's offerVersionUrl from it, and import that"],
  [
    /"(Services|AttributeValues|PriceLists)"\s*:\s*\[/,
    "output of `aws pricing` that holds no prices. Import that of get-products",
  ],
];

/** AWS price lists: the bulk JSON and CSV files, and the output of `aws pricing get-products`. */
export const awsPriceList: ImportFormat = {
  name: "AWS price list",
  models: ["ProductFamily", "Product", "Offer", "Price"],
  replaces: ["Product.offers", "Product.offers.prices"],
  recognizes: (head) => CSV.test(head) || JSON_LIST.test(head.slice(0, 1_000).replace(/\s/g, "")),
  async read(file) {
    const other = OTHER_KINDS.find(([sign]) => sign.test(file.head));
    if (other) throw new FacetError("BAD_USER_INPUT", `This AWS file is ${other[1]}.`);
    await (CSV.test(file.head) ? readCsvList(file) : readJsonList(file));
  },
};
