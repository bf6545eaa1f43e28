import type { ImportFile } from "facet-graphql";

type Values = Readonly<Record<string, unknown>>;

export interface Term {
  readonly sku: unknown;
  readonly type: unknown;
  readonly code: unknown;
  readonly effectiveDate: unknown;
  readonly attributes: Values;
}

export interface Rate {
  readonly rateCode: unknown;
  readonly description: unknown;
  readonly unit: unknown;
  readonly beginRange: unknown;
  readonly endRange: unknown;
  readonly currency: unknown;
  readonly pricePerUnit: unknown;
}

/** Turns the parts of a price list, in whichever form it came, into the catalog's rows. */
export class CatalogRows {
  private readonly families = new Set<unknown>();
  private lastRate: Rate | undefined;

  constructor(private readonly file: ImportFile) {}

  product(sku: unknown, family: unknown, attributes: Values, service: unknown, row: number): void {
    if (family && !this.families.has(family)) {
      this.families.add(family);
      this.file.add("ProductFamily", { name: family }, row);
    }
    const product = {
      sku: sku ?? null,
      serviceCode: attributes.servicecode || service || null,
      "family.name": family || null,
      location: attributes.location || null,
      instanceType: attributes.instanceType || null,
      operatingSystem: attributes.operatingSystem || null,
      attributes,
    };
    this.file.add("Product", product, row);
  }

  offer({ sku, type, code, effectiveDate, attributes }: Term, row: number): void {
    const offer = {
      sku: sku ?? null,
      code: code ?? null,
      type: type ?? null,
      effectiveDate: startOfDay(effectiveDate),
      LeaseContractLength: attributes.LeaseContractLength || null,
      PurchaseOption: attributes.PurchaseOption || null,
      OfferingClass: attributes.OfferingClass || null,
    };
    this.file.add("Offer", offer, row);
  }

  price(term: Term, rate: Rate, row: number): void {
    // The rate code is the key, so a rate in a second currency gets that currency added to it.
    const again = this.lastRate?.rateCode === rate.rateCode && this.lastRate?.currency !== rate.currency;
    if (!again) this.lastRate = rate;
    const price = {
      rateCode: again ? `${String(rate.rateCode)}.${String(rate.currency)}` : (rate.rateCode ?? null),
      "offer.sku": term.sku,
      "offer.code": term.code,
      description: rate.description ?? "",
      unit: rate.unit ?? "",
      currency: rate.currency ?? null,
      pricePerUnit: rate.pricePerUnit ?? null,
      beginRange: rate.beginRange ?? null,
      endRange: rate.endRange === "Inf" ? null : (rate.endRange ?? null),
    };
    this.file.add("Price", price, row);
  }
}

/** The CSV form of a list has only the day, so the JSON form is cut to it as well. */
function startOfDay(date: unknown): unknown {
  if (typeof date !== "string" || !/^\d{4}-\d\d-\d\d([T ]|$)/.test(date)) return date || null;
  const inUtc = /:.*[+-]\d\d:?\d\d$/.test(date) ? new Date(date).toJSON() : date;
  return inUtc ? `${inUtc.slice(0, 10)}T00:00:00Z` : date;
}
