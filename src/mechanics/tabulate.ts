import { assumption, formula, type Expression, type Quantity, type Step } from "../calculation";
import { argument, mapArguments, partsOf, quantityOf } from "../calculation/expression";
import { toExpression } from "../calculation/formula";
import { rewritten, type Bindings } from "../calculation/instance";
import { expressionsOf, inOrder } from "../calculation/quantity";
import type { Schedule } from "./schedule";

/** The steps of which `results` take the largest value over the rows. */
function enveloped(results: Quantity[]): Set<Quantity> {
  const parts = inOrder(results)
    .flatMap((quantity) => (quantity.kind === "step" ? expressionsOf(quantity) : []))
    .flatMap(partsOf);
  return new Set(
    parts.flatMap((part) => (part.kind === "aggregate" && part.name === "MAX" ? [quantityOf(argument(part, 0))] : [])),
  );
}

/** A sum over a member's rows multiplies by the others too, so it needs a number where the step does not apply. */
function zeroElsewhere(step: Step): Step {
  if (!step.when) return step;
  if (step.guards.length) throw new Error(`The guards of ${step.symbol} would apply in every row`);
  const notes = [...step.notes, assumption("A 0 also stands in a row that the check does not apply to")];
  return { ...step, notes, when: undefined, expression: formula`IF(${step.when}, ${step.expression}, 0)` };
}

/**
 * Applies the equations of one member, under its rows of loads, to every member of a schedule.
 * The inputs are bound to the schedule's columns. MAX and SUMPRODUCT then run over each member's own rows,
 * and what MAX takes must not be negative.
 */
export function tabulate(schedule: Schedule, bindings: Bindings, results: Quantity[]): (step: Step) => Step {
  const copies = new Map<Quantity, Quantity>(bindings);
  const bound = new Set(copies.keys());
  const numeric = enveloped(results);

  function rewrite(expression: Expression, isByRow: boolean): Expression {
    if (expression.kind === "reference") {
      const copy = copyOf(expression.quantity);
      return toExpression(isByRow && copy.axes.includes(schedule.MEMBER) ? schedule.at(copy) : copy);
    }
    if (expression.kind !== "aggregate") return mapArguments(expression, (arg) => rewrite(arg, isByRow));
    const term = rewrite(argument(expression, 0), true);
    if (expression.name === "MAX") return schedule.largest(term);
    if (expression.name === "SUMPRODUCT" && expression.args.length === 1)
      return formula`SUMPRODUCT(${schedule.isOwn} * ${term})`;
    throw new Error(`${expression.name} cannot be taken over one member's rows`);
  }

  const copyStep = (step: Step): Step => rewritten(step, (expression) => rewrite(expression, step.axes.length > 0));

  function copyOf(quantity: Quantity): Quantity {
    if (!copies.has(quantity)) {
      const isShared = quantity.kind === "input" || !inOrder([quantity]).some((part) => bound.has(part));
      copies.set(quantity, isShared ? quantity : copyStep(numeric.has(quantity) ? zeroElsewhere(quantity) : quantity));
    }
    return copies.get(quantity)!;
  }

  return (step) => copyOf(step) as Step;
}
