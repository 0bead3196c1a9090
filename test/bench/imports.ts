import ExcelJS from "exceljs";
import { asText, reactions, readFile } from "../input/support";
import { sourcesOfFile } from "../../src/input/sources";
import { inUse, ratio, timed, type Benchmark, type Figure } from "./measure";

/** ETABS's joint reactions, with 200 rows for each support. */
const exportOf = (rows: number) => reactions(rows / 200, 196);

async function asXlsx(rows: unknown[][]) {
  const book = new ExcelJS.Workbook();
  book.addWorksheet("Joint Reactions").addRows(rows);
  return new Uint8Array(await book.xlsx.writeBuffer());
}

const FORMATS = { text: async (rows: unknown[][]) => Buffer.from(asText(rows)), ".xlsx": asXlsx };

/** The megabytes of a file's cells, which the preview holds. */
async function heldBy(bytes: Uint8Array, copies: number) {
  const [before, held] = [inUse(), [] as unknown[]];
  while (held.length < copies) held.push(await sourcesOfFile(bytes, "export"));
  return (inUse() - before) / held.length / 1e6;
}

export const imports: Benchmark = async () => {
  const figures: Figure[] = [];
  for (const [format, write] of Object.entries(FORMATS)) {
    const [small, large] = [await write(exportOf(10_000)), await write(exportOf(100_000))];
    const [shorter, longer] = await timed(
      3,
      () => readFile(small),
      () => readFile(large),
    );
    const label = `Rows of an export as ${format}, 10000 to 100000`;
    figures.push(
      ratio(`${label}: time`, longer, shorter, 12),
      ratio(`${label}: memory`, await heldBy(large, 2), await heldBy(small, 20), 12, "MB"),
    );
  }
  return figures;
};
