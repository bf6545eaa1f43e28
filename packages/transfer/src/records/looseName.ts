/** A name without its letter case, spacing and punctuation: `Image URL` and `image_url` are both `imageurl`. */
export function looseName(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}
