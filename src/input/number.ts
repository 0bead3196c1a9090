import { tidy } from "./text";

export type DecimalMark = "." | ",";

function pattern(decimal: string, group: string): RegExp {
  const whole = `(?:[1-9]\\d{0,2}(?:[${group} '’٬]\\d{3})+|\\d+)`;
  return new RegExp(`^[+-]?(?:${whole}(?:[${decimal}٫]\\d*)?|[${decimal}٫]\\d+)(?:[eE][+-]?\\d+)?$`);
}

const PATTERNS: Record<DecimalMark, RegExp> = { ".": pattern(".", ","), ",": pattern(",", ".") };

function readAs(text: string, mark: DecimalMark): number | undefined {
  if (!PATTERNS[mark].test(text)) return undefined;
  const bare = text.replaceAll(mark === "." ? "," : ".", "").replace(/[ '’٬]/g, "");
  return Number(bare.replace(/[,٫]/, "."));
}

/** The numbers that a text could mean: none, one, or two for the likes of "1,234" and "1.234". */
export function readings(text: string): Partial<Record<DecimalMark, number>> {
  const clean = tidy(text);
  // Most numbers of a large export.
  if (/^-?\d{1,15}\.(\d{1,2}|\d{4,20})$/.test(clean)) return { ".": Number(clean) };
  return clean.length > 60 ? {} : { ".": readAs(clean, "."), ",": readAs(clean, ",") };
}

/** A number, or text that is one under either decimal mark. */
export const isNumeral = (cell: unknown): boolean =>
  typeof cell === "number" ||
  (typeof cell === "string" && Object.values(readings(cell)).some((value) => value !== undefined));

/** The decimal mark that these cells show, where one of them settles it and none contradicts it. */
export function decimalMarkOf(cells: unknown[]): DecimalMark | "mixed" | undefined {
  const found = new Set<DecimalMark>();
  for (const cell of cells) {
    const { ".": point, ",": comma } = typeof cell === "string" ? readings(cell) : {};
    if (point !== undefined && comma === undefined) found.add(".");
    if (comma !== undefined && point === undefined) found.add(",");
  }
  return found.size > 1 ? "mixed" : [...found][0];
}
