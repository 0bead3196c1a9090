import { readFileSync } from "node:fs";
import { join } from "node:path";
import { FUNCTIONS } from "../../src/functions/catalog";
import { audit } from "../../src/sheets/checking/audit";
import { Stored } from "../../src/sheets/stored";
import { update } from "../../src/sheets/update";
import { valuesAt } from "../support/sheets";
import { openHeadless, univerHost } from "../support/univer";

// Set 1 of the fixture is the example syria-wall. Set 2 has two stories of samples, under ASCE 7-16, on every sheet.

test("a workbook of format 1 opens whole, recalculates, and can still be changed", async () => {
  const { snapshot, lost } = await univerHost().fromXlsx(readFileSync(join(__dirname, "format-1.xlsx")));
  expect(lost).toEqual([]);
  const workbook = await openHeadless(FUNCTIONS, snapshot);
  expect((await audit(workbook)).filter(({ kind }) => kind !== "failure")).toEqual([]);
  expect((await Stored.read(workbook, 2)).shape.model.additions).toHaveLength(19);
  await update(workbook, 1, { kind: "add", list: "stories" });
  // Five floors of 1000 t at 18 m: Cv I W / (R T) now governs, with T = 0.0488 × 18^0.75.
  expect(valuesAt(await Stored.read(workbook, 1), "stories/V")[0]).toBeCloseTo(
    (0.25 * 5000) / (4.5 * 0.0488 * 18 ** 0.75),
    6,
  );
});
