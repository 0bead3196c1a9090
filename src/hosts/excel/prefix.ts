import type { CellFunction } from "../../functions/cell-function";

/** The functions of an add-in, each with its id: all under their whole names, or those of one prefix without it. */
export function withPrefix(functions: CellFunction[], prefix?: string): [id: string, CellFunction][] {
  const start = prefix ? `${prefix}.` : "";
  return functions.filter(({ name }) => name.startsWith(start)).map((each) => [each.name.slice(start.length), each]);
}
