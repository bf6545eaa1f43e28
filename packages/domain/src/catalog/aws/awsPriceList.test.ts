import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { beforeEach, expect, test } from "@jest/globals";
import { realData, testRealData, useTransfer } from "../../../../transfer/test/useTransfer.js";

const { load, sql } = useTransfer();
beforeEach(() => sql('DELETE FROM "Product"; DELETE FROM "ProductFamily"'));

const rate = (rateCode: string, unit: string, pricePerUnit: object, range?: string[]) => ({
  [rateCode]: {
    rateCode,
    description: `Per ${unit}`,
    unit,
    pricePerUnit,
    beginRange: range?.[0],
    endRange: range?.[1],
  },
});
const term = (sku: string, code: string, priceDimensions: object, termAttributes = {}) => ({
  [`${sku}.${code}`]: {
    sku,
    offerTermCode: code,
    effectiveDate: "2025-05-31T23:59:59Z",
    priceDimensions,
    termAttributes,
  },
});
const list = (): any => ({
  formatVersion: "v1.0",
  offerCode: "Kites",
  products: {
    A: {
      sku: "A",
      productFamily: "Box",
      attributes: { servicecode: "Kites", instanceType: "k1.large", usagetype: "Fly" },
    },
    B: { sku: "B", attributes: { location: "Beijing" } },
    C: { sku: "C", attributes: {} },
  },
  terms: {
    OnDemand: {
      A: term("A", "OD", {
        ...rate("A.OD.1", "Hrs", { USD: "12345678901234567890.0000000123" }, ["0", "10"]),
        ...rate("A.OD.2", "Hrs", { USD: "1.234" }, ["10", "Inf"]),
      }),
      B: term("B", "OD", rate("B.OD.1", "GB", { CNY: "0.5000000000", USD: "0.07" }, ["0", "Inf"])),
    },
    Reserved: {
      A: term("A", "RI", rate("A.RI.1", "Quantity", { USD: "900" }), {
        LeaseContractLength: "1yr",
        PurchaseOption: "All Upfront",
      }),
    },
  },
});
const CSV = `"FormatVersion","v1.0"
"OfferCode","Kites"
"SKU","OfferTermCode","RateCode","TermType","PriceDescription","EffectiveDate","StartingRange","EndingRange","Unit","PricePerUnit","Currency","LeaseContractLength","PurchaseOption","Product Family","serviceCode","Location","Instance Type","usageType"
A,OD,A.OD.1,OnDemand,Per Hrs,2025-05-31,0,10,Hrs,12345678901234567890.0000000123,USD,,,Box,Kites,,k1.large,Fly
B,OD,B.OD.1,OnDemand,Per GB,2025-05-31,0,Inf,GB,0.5000000000,CNY,,,,,Beijing,,
B,OD,B.OD.1,OnDemand,Per GB,2025-05-31,0,Inf,GB,0.07,USD,,,,,Beijing,,
A,RI,A.RI.1,Reserved,Per Quantity,2025-05-31,,,Quantity,900,USD,1yr,All Upfront,Box,Kites,,k1.large,Fly
A,OD,A.OD.2,OnDemand,Per Hrs,2025-05-31,10,Inf,Hrs,1.234,USD,,,Box,Kites,,k1.large,Fly
C,,,,,,,,,,,,,,,,,
`;
function getProducts(skus: string[], more = {}) {
  const { products, terms } = list();
  const item = (sku: string) => ({
    product: products[sku],
    serviceCode: "Kites",
    terms: { OnDemand: terms.OnDemand[sku], Reserved: terms.Reserved[sku] },
  });
  return JSON.stringify(
    { PriceList: skus.map((sku) => JSON.stringify(item(sku))), FormatVersion: "aws_v1", ...more },
    null,
    4,
  );
}

const json = JSON.stringify;
const counts = ({ models }: any) => models.map((one: any) => Object.values(one).join(" "));
const prices = async () =>
  (
    await sql(`SELECT concat_ws(' ', "rateCode", type, "LeaseContractLength", "pricePerUnit", currency, "beginRange", "endRange") AS line
    FROM "Price" JOIN "Offer" o ON o.id = "offerId" ORDER BY 1`)
  ).map(({ line }) => line);

test.each<[string, string | Buffer]>([
  ["bulk JSON", json(list())],
  [
    "bulk JSON with terms before products",
    json({ terms: list().terms, offerCode: "Kites", products: list().products }),
  ],
  ["bulk CSV", CSV],
  ["gzipped JSON", gzipSync(json(list()))],
  ["gzipped CSV", gzipSync(CSV)],
  [
    "CSV saved again with semicolons and decimal commas",
    CSV.replaceAll(",", ";")
      .replace(/;(\d+)\.(\d+);/g, ";$1,$2;")
      .replaceAll("2025-05-31", "31.05.2025"),
  ],
  ["CSV with headings in capitals", CSV.replace(/"SKU".*/, (header) => header.toUpperCase())],
  ["CSV with headings in words", CSV.replace("usageType", "Usage Type").replace("serviceCode", "service_code")],
  ["CSV with spaces inside its quotes", CSV.replace('"Location"', '" Location "').replace("A,RI,", 'A," RI ",')],
  ["JSON with times at an offset", json(list()).replaceAll("2025-05-31T23:59:59Z", "2025-06-01T05:29:59+05:30")],
  ["JSON with a space before the time", json(list()).replaceAll("31T23", "31 23")],
  ["two overlapping pages of get-products", getProducts(["A", "B"], { NextToken: "x" }) + getProducts(["A", "C"])],
])("%s gives the same catalog", async (_name, file) => {
  expect(counts(await load(file))).toEqual([
    "ProductFamily 1 0 0 0",
    "Product 3 0 0 0",
    "Offer 3 0 0 0",
    "Price 5 0 0 0",
  ]);
  expect(await prices()).toEqual([
    "A.OD.1 OnDemand 12345678901234567890.0000000123 USD 0 10",
    "A.OD.2 OnDemand 1.234 USD 10",
    "A.RI.1 Reserved 1yr 900 USD",
    "B.OD.1 OnDemand 0.5 CNY 0",
    "B.OD.1.USD OnDemand 0.07 USD 0",
  ]);
  expect(counts(await load(json(list())))).toEqual([
    "ProductFamily 0 0 1 0",
    "Product 0 0 3 0",
    "Offer 0 0 3 0",
    "Price 0 0 5 0",
  ]);
});

test.each([["admin"], ["editor"]])(
  "a newer list from an %s drops what its products no longer have, and leaves other products",
  async (role) => {
    await load(json(list()));
    const newer = list();
    newer.products = { A: newer.products.A };
    newer.terms = { OnDemand: { A: term("A", "OD", rate("A.OD.2", "Hrs", { USD: "2" }, ["0", "Inf"])) } };
    expect(counts(await load(json(newer), { caller: { roles: [role] } })).slice(2)).toEqual([
      "Offer 0 0 1 1",
      "Price 0 1 0 2",
    ]);
    expect(await prices()).toEqual([
      "A.OD.2 OnDemand 2 USD 0",
      "B.OD.1 OnDemand 0.5 CNY 0",
      "B.OD.1.USD OnDemand 0.07 USD 0",
    ]);
  },
);

test("a list that is inserted in slices, in key order, keeps each price with its offer", async () => {
  const rows = Array.from({ length: 10_100 }, (_, at) => {
    const [sku, price] = [`S${at % 101}`, (at * 7_919) % 10_100];
    return `${sku},OD,${sku}.OD.${price},OnDemand,,,,,Hrs,${price},USD,,,,,,,\n`;
  });
  await load(CSV.slice(0, CSV.indexOf("A,OD")) + rows.join(""));
  expect(
    await sql(`SELECT count(*)::int FROM "Price" JOIN "Offer" o ON o.id = "offerId"
      WHERE "rateCode" = concat_ws('.', sku, code, "pricePerUnit")`),
  ).toEqual([{ count: 10_100 }]);
});

test("a file of collections is not taken for a price list", async () => {
  const products = [{ sku: "A", serviceCode: "Kites" }];
  expect(await load(json({ formatVersion: 2, products }))).toMatchObject({ format: "JSON", models: [{ created: 1 }] });
});

test("one page of several is said to be so", async () => {
  expect((await load(getProducts(["A"], { NextToken: "x" }))).notices).toEqual([
    expect.stringContaining("only one page"),
  ]);
});

test.each<[string, RegExp]>([
  [json({ formatVersion: "v1.0", offers: { AmazonS3: {} } }), /index of services/],
  [json({ formatVersion: "v1.0", regions: { "eu-west-1": {} } }), /index of regions/],
  [json({ formatVersion: "v1.0", offerCode: "AmazonS3", versions: { 1: {} } }), /index of versions/],
  [
    json({
      version: "20250101000000",
      products: [{ productFamily: "ComputeSavingsPlans" }],
      terms: { savingsPlan: [] },
    }),
    /savings plan/,
  ],
  ['"FormatVersion","v1.0"\n"SKU","RateCode","Unit","DiscountedRate"\n', /savings plan/],
  [json({ Services: [], FormatVersion: "aws_v1" }), /holds no prices/],
  [json({ ...list(), terms: undefined }), /needs "products" and "terms"/],
  [json(list()).slice(0, -2), /cut short/],
  [CSV.slice(0, -30), /in row 8.*cut short/],
  [json(list()).replace('"900"', '"free"'), /Price row 5 \(rateCode A.RI.1\), column "pricePerUnit", value "free"/],
  [json(list()).replace('"B":{"sku":"B"', '"D":{"sku":"D"'), /value "B": There is no such Product/],
  [`${CSV}Total,,,,,,,,,901.8,,,,,,,,\n`, /price without a RateCode in row 10.*row of totals/],
  [CSV.replace("A,RI,", "A,ri,"), /RateCode in row 7 that is not of the term "ri"/],
  [CSV + CSV.split("\n")[6]!.replace("900", "901"), /row 10.*Row 7 is the same Price/],
])("refusal %#", async (file, message) => {
  await expect(load(file)).rejects.toThrow(message);
  expect(await sql('SELECT FROM "Product"')).toEqual([]);
});

testRealData.each([
  [
    "aws-redshift.json",
    { products: 1189, alone: 2, on_demand: 1189, reserved: 570, prices: 2368, total: "8516058.2393" },
  ],
  ["aws-comprehend.csv", { products: 20, prices: 40, total: "3.0140621" }],
])("%s gives its known figures", async (name, figures) => {
  await load(fs.readFileSync(path.join(realData!, name)));
  const count = (from: string) => `(SELECT count(*)::int FROM ${from})`;
  const [found] =
    await sql(`SELECT ${count('"Product"')} AS products, ${count('"Product" WHERE "familyId" IS NULL')} AS alone,
    ${count(`"Offer" WHERE type = 'OnDemand'`)} AS on_demand, ${count(`"Offer" WHERE type = 'Reserved'`)} AS reserved,
    count(*)::int AS prices, trim_scale(sum("pricePerUnit"))::text AS total FROM "Price"`);
  expect(found).toMatchObject(figures);
});
