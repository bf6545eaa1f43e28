const DAY = 86_400_000;

/** A spreadsheet's count of days as ISO 8601 text without a zone: a day, a time of day, or both. */
export function serialDate(serial: number, date1904: boolean): string | undefined {
  // The 1900 system counts a 29 February 1900 that never was.
  const epoch = date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, serial > 0 && serial < 60 ? 31 : 30);
  const date = new Date(epoch + Math.round(serial * DAY));
  if (Number.isNaN(date.getTime())) return undefined;
  const text = date.toISOString().replace(/(\.000)?Z$/, "");
  return serial >= 0 && serial < 1 ? text.slice(11) : text.replace(/T00:00:00$/, "");
}
