export const JSON_STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/g;
/** Finds the numbers in the text of JSON. It matches strings too, so that no digits inside one are taken for a number. */
export const JSON_STRING_OR_NUMBER = new RegExp(`${JSON_STRING.source}|-?\\d[\\d.eE+-]*`, "g");
