// The vocabulary in which equations are written.
export { axis, COMBINATION, ENTRY, OWN_COMBINATION, STORY, WALL, type Axis } from "./axis";
export { anyNumber, anyText, between, notNegative, oneOf, positive, rowOf, upTo } from "./domain";
export type { Expression, Method } from "./expression";
export {
  byRow,
  byUnits,
  firstOf,
  formula,
  interpolate,
  lookup,
  outputOf,
  rowNumber,
  solvedBy,
  type Term,
} from "./formula";
export { instance } from "./instance";
export { assumption, input, invalid, overrideOf, step, unconfirmed, uncovered, warning } from "./quantity";
export type { Input, Note, Quantity, Step } from "./quantity";
export type { Table } from "./table";
export * as unit from "./units";
