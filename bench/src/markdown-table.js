/** Padded, so that it also reads well in a terminal. The first column is text, the rest figures. */
export function markdownTable(header, body) {
  const widths = header.map((_, column) =>
    Math.max(3, ...[header, ...body].map((cells) => cells[column].length)),
  );
  const pad = (cell, column) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[0]));
  const rule = widths.map((width, column) => "-".repeat(width - 1) + (column ? ":" : "-"));
  return [header, rule, ...body].map((cells) => `| ${cells.map(pad).join(" | ")} |`).join("\n");
}
