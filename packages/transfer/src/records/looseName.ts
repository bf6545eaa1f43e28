/** Underscores and spaces anywhere, and other marks only where they join two words, as in `e-mail` and `men's`. */
const SPACING = /(?<=[\p{L}\p{M}\p{N}])[\s_]*[-‐–.,'’][\s_]*(?=[\p{L}\p{N}])|[\s_]+/gu;

/**
 * A name without its letter case and spacing: `Image URL` and `image_url` are both `imageurl`. Signs stay, and so does
 * what stands between two digits, because `M+` is not `M` and `1-2` is not `12`.
 */
export function looseName(name: string): string {
  const text = name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\p{Cf}/gu, "");
  return text.replace(SPACING, (gap: string, at: number) => {
    const partsDigits = /^\d\d$/.test(text.charAt(at - 1) + text.charAt(at + gap.length));
    return partsDigits ? gap.replace(/[\s_]/g, "") || " " : "";
  });
}

/** The same for a heading, less the brackets, quotes and closing marks of forms: `Weight (kg):`, `Name *`, `Sold?`. */
export function looseHeading(heading: string): string {
  const words = heading.normalize("NFKC").replace(/[()[\]"/]/g, " ");
  return looseName(words.replace(/(?<![\s:*?.])[\s:*?.]+$/, "")) || heading.trim();
}
