/** Rows of text in columns: the first to the left, the others to the right. */
export function aligned(table: string[][]): string {
  const rows = table.map((row) => row.map((cell) => cell.replace(/\p{Cc}/gu, " ")));
  const widths = rows[0]!.map((_, column) => rows.reduce((most, row) => Math.max(most, row[column]!.length), 0));
  return rows
    .map((row) =>
      row.map((cell, column) => (column ? cell.padStart(widths[column]!) : cell.padEnd(widths[0]!))).join("  "),
    )
    .join("\n");
}
