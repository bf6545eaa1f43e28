/** PostgreSQL prints money with its symbol and separators, as `-$1,234.56` or `(1.234,56 €)`. This is the number. */
export function moneyText(printed: string): string {
  const [, whole = "0", fraction] = /(\d[\d\D]*?)(?:[.,](\d{2}))?\D*$/.exec(printed) ?? [];
  return (/[-(]/.test(printed) ? "-" : "") + whole.replace(/\D/g, "") + (fraction === undefined ? "" : `.${fraction}`);
}
