import { pace } from "../../calculation/pace";
import type { Argument, CellFunction, CellValue, Outcome } from "../../functions/cell-function";
import { failure } from "../../functions/runner";
import { withPrefix } from "./prefix";

/** Gives Excel the body of each function, under the id that its metadata declares. */
export function registerFunctions(functions: CellFunction[], prefix?: string): void {
  for (const [id, declared] of withPrefix(functions, prefix)) {
    CustomFunctions.associate(id, (...passed: unknown[]) => {
      // Excel appends an object that describes the invocation.
      const given = passed.slice(0, -1);
      const args = declared.parameters.map((_, index) => toArgument(given[index]));
      if (!declared.work) return toResult(declared.call(args));
      // The functions share their thread with the pane. Excel cancels a call whose cell or inputs have changed.
      let isCanceled = false;
      (passed.at(-1) as CustomFunctions.CancelableInvocation).onCanceled = () => (isCanceled = true);
      const outcome = pace(declared.work(args), () => isCanceled);
      return outcome instanceof Promise ? outcome.catch(failure).then(toResult) : toResult(outcome);
    });
  }
}

function toResult(outcome: Outcome): (number | string)[][] {
  if ("table" in outcome) return outcome.table;
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  throw new CustomFunctions.Error(outcome.error === "#N/A" ? notAvailable : invalidValue, outcome.message);
}

function toArgument(passed: unknown): Argument {
  return Array.isArray(passed) ? passed.map((row: unknown[]) => row.map(toCellValue)) : toCellValue(passed);
}

function toCellValue(cell: unknown): CellValue {
  if (cell === null || cell === undefined) return null;
  if (typeof cell === "number" || typeof cell === "string" || typeof cell === "boolean") return cell;
  // An error cell is an object with a code. Any other object, such as a picture, must not pass for a blank either.
  const { code } = cell as { code?: unknown };
  return typeof code === "string" && code.startsWith("#") ? code : "#VALUE!";
}
