const [WIDTH, LABEL, BAR, ROW, GAP] = [640, 170, 400, 18, 14];

/** An SVG bar chart of requests a second. Each workload has its own scale. */
export function drawChart(title: string, results: Readonly<Record<string, Readonly<Record<string, number>>>>): string {
  const parts: string[] = [];
  let y = 40;
  for (const [workload, servers] of Object.entries(results)) {
    const most = Math.max(...Object.values(servers));
    parts.push(`<text x="12" y="${y + 12}" font-weight="600">${workload}</text>`);
    for (const [name, perSecond] of Object.entries(servers)) {
      const length = Math.round((perSecond / most) * BAR);
      const fill = name === "facet" ? "#4f46e5" : name === "floor" ? "#d4d4d8" : "#94a3b8";
      parts.push(
        `<text x="${LABEL - 8}" y="${y + 12}" text-anchor="end">${name}</text>`,
        `<rect x="${LABEL}" y="${y + 1}" width="${length}" height="${ROW - 4}" fill="${fill}"/>`,
        `<text x="${LABEL + length + 6}" y="${y + 12}">${perSecond.toLocaleString("en")}</text>`,
      );
      y += ROW;
    }
    y += GAP;
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y}" font-family="sans-serif" font-size="12" fill="#18181b">
<rect width="100%" height="100%" fill="#fff"/>
<text x="12" y="22" font-size="14" font-weight="600">${title}</text>
${parts.join("\n")}
</svg>
`;
}
