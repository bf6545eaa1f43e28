import { FacetError, type ImportFile } from "facet-graphql";
import { CatalogRows } from "./CatalogRows.js";

type Cells = readonly (string | null)[];

const NEEDED = ["SKU", "OfferTermCode", "RateCode", "TermType", "PricePerUnit", "Currency"] as const;
const OPTIONAL = [
  ...["PriceDescription", "EffectiveDate", "StartingRange", "EndingRange", "Unit", "RelatedTo", "ProductFamily"],
  ...["LeaseContractLength", "PurchaseOption", "OfferingClass"],
];

/** Attributes whose name in the JSON form is not their heading in camel case, and those that fill a column. */
const JSON_NAMES = [
  ...["servicecode", "servicename", "usagetype", "vcpu", "capacitystatus", "preInstalledSw", "io"],
  ...["location", "instanceType", "operatingSystem"],
];

/** Each row repeats its product. This many are remembered, to spare the database most of the repeats. */
const REMEMBERED_PRODUCTS = 500_000;

/** Reads a bulk CSV list: rows of metadata, a header, and then a row for each price. */
export async function readCsvList(file: ImportFile): Promise<void> {
  let service: string | null | undefined;
  let add: ((cells: Cells, row: number) => void) | undefined;
  await file.readCsv((cells, row) => {
    if (add) add(cells, row);
    else if (cells.some((cell) => plain(cell) === "sku")) add = rowReader(file, cells, service);
    else if (plain(cells[0]) === "offercode") service = cells[1];
  });
  if (!add) throw refused('has no header row with "SKU"');
}

function rowReader(file: ImportFile, header: Cells, service: unknown): (cells: Cells, row: number) => void {
  const positions = new Map([...NEEDED, ...OPTIONAL].map((name) => [name, header.map(plain).indexOf(plain(name))]));
  const missing = NEEDED.filter((name) => positions.get(name) === -1);
  if (missing.length > 0) throw refused(`lacks the columns ${missing.join(", ")}`);
  const attributeColumns = header.flatMap((heading, index) =>
    heading === null || [...positions.values()].includes(index) ? [] : [[attributeName(heading), index] as const],
  );
  const width = header.findLastIndex((heading) => heading !== null) + 1;
  const rows = new CatalogRows(file);
  const seen = new Set<string>();
  let lastOffer = "";

  return (cells, row) => {
    if (cells.length < width || cells.slice(width).some((cell) => cell !== null)) {
      throw refused(`has ${cells.length} cells in row ${row}, and ${width} in its header`);
    }
    const cell = (name: string): string | null => cells[positions.get(name) as number]?.trim() || null;
    const [sku, code, rateCode] = [cell("SKU") ?? "", cell("OfferTermCode"), cell("RateCode")];
    const hasOffer = code !== null || rateCode !== null;
    if (!hasOffer && cell("PricePerUnit") !== null) {
      throw refused(`has a price without a RateCode in row ${row}`, "If that is a row of totals, remove it");
    }
    if (code !== null && rateCode?.startsWith(`${sku}.`) && !rateCode.startsWith(`${code}.`, sku.length + 1)) {
      throw refused(`has a RateCode in row ${row} that is not of the term ${JSON.stringify(code)}`, "Correct the row");
    }
    if (!seen.has(sku)) {
      if (seen.size === REMEMBERED_PRODUCTS) seen.clear();
      // A copy, because a cell keeps alive the whole piece of the file that it was cut from.
      seen.add(Buffer.from(sku).toString());
      const attributes: Record<string, unknown> = {};
      for (const [name, index] of attributeColumns) if (cells[index]) attributes[name] = cells[index];
      rows.product(cell("SKU"), cell("ProductFamily"), attributes, service, row);
    }
    if (!hasOffer) return;
    const term = {
      sku: cell("SKU"),
      type: cell("TermType"),
      code,
      effectiveDate: cell("EffectiveDate"),
      attributes: {
        LeaseContractLength: cell("LeaseContractLength"),
        PurchaseOption: cell("PurchaseOption"),
        OfferingClass: cell("OfferingClass"),
      },
    };
    if (lastOffer !== (lastOffer = `${sku}.${code}`)) rows.offer(term, row);
    const rate = {
      rateCode,
      // Untrimmed, as the JSON form has it.
      description: cells[positions.get("PriceDescription") as number],
      unit: cell("Unit"),
      beginRange: cell("StartingRange"),
      endRange: cell("EndingRange"),
      currency: cell("Currency"),
      pricePerUnit: cell("PricePerUnit"),
    };
    rows.price(term, rate, row);
  };
}

function plain(heading: string | null | undefined): string {
  return (heading ?? "").replace(/[\W_]/g, "").toLowerCase();
}

function attributeName(heading: string): string {
  const known = JSON_NAMES.find((name) => plain(name) === plain(heading));
  if (known) return known;
  const words = heading.split(/[^A-Za-z0-9]+/).filter(Boolean);
  if (words.length === 1 && /[a-z]/.test(heading)) return words.join().replace(/^./, (first) => first.toLowerCase());
  return words
    .map(
      (word, index) =>
        (index === 0 ? "" : word.charAt(0).toUpperCase()) + word.slice(index === 0 ? 0 : 1).toLowerCase(),
    )
    .join("");
}

function refused(fault: string, advice = "It may be cut short; download it again"): FacetError {
  return new FacetError("BAD_USER_INPUT", `This AWS price list ${fault}. ${advice}.`);
}
