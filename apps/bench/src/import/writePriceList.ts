import fs from "node:fs";

export type ListFormat = "json" | "csv";

interface Rate {
  readonly rateCode: string;
  readonly description: string;
  readonly unit: string;
  readonly price: string;
}

interface Term {
  readonly code: string;
  readonly type: "OnDemand" | "Reserved";
  readonly attributes: Readonly<Record<string, string>>;
  readonly rates: readonly Rate[];
}

const FAMILIES = ["Compute Instance", "Dedicated Host", "Storage", "Data Transfer"];
const SYSTEMS = ["Linux", "Windows", "RHEL", "SUSE"];
const OPTIONS = ["No Upfront", "Partial Upfront", "All Upfront"];
const PROBE_PRODUCTS = 200;

/** Writes a list of about this size, shaped like EC2's: one product in four has twelve reserved offers. */
export function writePriceList(
  path: string,
  megabytes: number,
  format: ListFormat,
): { products: number; prices: number } {
  const pieces = format === "json" ? jsonPieces : csvPieces;
  const bytesEach = [...pieces(PROBE_PRODUCTS)].join("").length / PROBE_PRODUCTS;
  const products = Math.ceil((megabytes * 1e6) / bytesEach);
  const file = fs.openSync(path, "w");
  for (const piece of pieces(products)) fs.writeSync(file, piece);
  fs.closeSync(file);
  return { products, prices: products + Math.ceil(products / 4) * 20 };
}

/** Scattered like real SKUs, so that index inserts land all over the tree. */
function skuOf(index: number): string {
  const part = (factor: number): string => (Math.imul(index + 1, factor) >>> 0).toString(36).padStart(8, "X");
  return (part(2_654_435_761).split("").reverse().join("") + part(40_503)).toUpperCase();
}

function attributesOf(index: number): Record<string, string> {
  const instanceType = `m${index % 9}.${(index % 47) + 1}xlarge`;
  return {
    servicecode: "AmazonEC2",
    location: `Region ${index % 31}`,
    locationType: "AWS Region",
    instanceType,
    currentGeneration: "Yes",
    instanceFamily: "General purpose",
    vcpu: String(4 * ((index % 47) + 1)),
    physicalProcessor: "A server processor of some make",
    clockSpeed: "3.1 GHz",
    memory: `${16 * ((index % 47) + 1)} GiB`,
    storage: "EBS only",
    networkPerformance: "Up to 10 Gigabit",
    processorArchitecture: "64-bit",
    tenancy: "Shared",
    operatingSystem: SYSTEMS[index % 4] as string,
    licenseModel: "No License required",
    usagetype: `BoxUsage:${instanceType}`,
    operation: `RunInstances:${index % 1000}`,
    capacitystatus: "Used",
    dedicatedEbsThroughput: "Up to 4750 Mbps",
    enhancedNetworkingSupported: "Yes",
    normalizationSizeFactor: "8",
    preInstalledSw: "NA",
    processorFeatures: "Vector extensions; Turbo",
    regionCode: `region-${index % 31}`,
    servicename: "Amazon Elastic Compute Cloud",
  };
}

function termsOf(index: number): Term[] {
  const sku = skuOf(index);
  const hourly = (code: string, step: number): Rate => {
    const price = (((index * 7 + step * 13) % 99_991) / 10_000).toFixed(10);
    return {
      rateCode: `${sku}.${code}.6YS6EN2CT7`,
      description: `$${price} per instance hour, ${SYSTEMS[index % 4]}`,
      unit: "Hrs",
      price,
    };
  };
  const terms: Term[] = [{ code: "JRTCKXETXF", type: "OnDemand", attributes: {}, rates: [hourly("JRTCKXETXF", 0)] }];
  for (let step = 0; index % 4 === 0 && step < 12; step++) {
    const code = `RESERVED${String(step).padStart(2, "0")}`;
    const upfront = {
      rateCode: `${sku}.${code}.2TG2D8R56U`,
      description: "Upfront Fee",
      unit: "Quantity",
      price: String(500 + (index % 9_000)),
    };
    const attributes = {
      LeaseContractLength: step < 6 ? "1yr" : "3yr",
      OfferingClass: step % 2 === 0 ? "standard" : "convertible",
      PurchaseOption: OPTIONS[step % 3] as string,
    };
    terms.push({
      code,
      type: "Reserved",
      attributes,
      rates: step % 3 === 0 ? [hourly(code, step)] : [hourly(code, step), upfront],
    });
  }
  return terms;
}

function* jsonPieces(products: number): Iterable<string> {
  const member = (index: number, value: object, indent: string): string =>
    `${index > 0 ? "," : ""}\n"${skuOf(index)}": ${JSON.stringify(value, null, 2)}`
      .replaceAll("\n", `\n${indent}`)
      .replaceAll('": ', '" : ');
  yield '{\n  "formatVersion" : "v1.0",\n  "offerCode" : "AmazonEC2",\n  "products" : {';
  for (let index = 0; index < products; index++) {
    yield member(
      index,
      { sku: skuOf(index), productFamily: FAMILIES[index % 4], attributes: attributesOf(index) },
      "    ",
    );
  }
  for (const type of ["OnDemand", "Reserved"]) {
    yield type === "OnDemand" ? '\n  },\n  "terms" : {\n    "OnDemand" : {' : '\n    },\n    "Reserved" : {';
    for (let index = 0; index < products; index += type === "OnDemand" ? 1 : 4) {
      const sku = skuOf(index);
      const terms = termsOf(index).filter((term) => term.type === type);
      yield member(
        index,
        Object.fromEntries(terms.map((term) => [`${sku}.${term.code}`, jsonTerm(sku, term)])),
        "      ",
      );
    }
  }
  yield "\n    }\n  }\n}\n";
}

function jsonTerm(sku: string, { code, attributes, rates }: Term): object {
  const dimensions = rates.map(({ rateCode, description, unit, price }) => {
    const range = unit === "Hrs" && { beginRange: "0", endRange: "Inf" };
    return [rateCode, { rateCode, description, ...range, unit, pricePerUnit: { USD: price }, appliesTo: [] }] as const;
  });
  return {
    offerTermCode: code,
    sku,
    effectiveDate: "2026-01-01T00:00:00Z",
    priceDimensions: Object.fromEntries(dimensions),
    termAttributes: attributes,
  };
}

function* csvPieces(products: number): Iterable<string> {
  const line = (cells: readonly (string | undefined)[]): string =>
    `${cells.map((cell) => (cell ? `"${cell}"` : "")).join(",")}\n`;
  const header =
    "SKU,OfferTermCode,RateCode,TermType,PriceDescription,EffectiveDate,StartingRange,EndingRange,Unit,PricePerUnit,Currency,LeaseContractLength,OfferingClass,PurchaseOption,Product Family";
  yield (
    line(["FormatVersion", "v1.0"]) +
    line(["OfferCode", "AmazonEC2"]) +
    line([...header.split(","), ...Object.keys(attributesOf(0))])
  );
  for (let index = 0; index < products; index++) {
    const product = [FAMILIES[index % 4], ...Object.values(attributesOf(index))];
    const rows = termsOf(index).flatMap(({ code, type, attributes, rates }) =>
      rates.map(({ rateCode, description, unit, price }) => {
        const range = unit === "Hrs" ? ["0", "Inf"] : ["", ""];
        const lease = [attributes.LeaseContractLength, attributes.OfferingClass, attributes.PurchaseOption];
        return line([
          skuOf(index),
          code,
          rateCode,
          type,
          description,
          "2026-01-01",
          ...range,
          unit,
          price,
          "USD",
          ...lease,
          ...product,
        ]);
      }),
    );
    yield rows.join("");
  }
}
