import { printValue } from "../calculation/print";
import type { Language } from "../language";
import type { Argument } from "./cell-function";
import type { Declaration } from "./declaration";

function printArgument(argument: Argument): string {
  if (!Array.isArray(argument)) return printValue(argument ?? "");
  return `{${argument.map((row) => row.map(printArgument).join(",")).join(";")}}`;
}

/** The example as a formula that needs no other cell. */
export function exampleFormula({ name, example }: Declaration): string {
  return `=${name}(${example.map(printArgument).join(", ")})`;
}

export function signature({ name, parameters }: Declaration): string {
  return `${name}(${[...parameters.map((parameter) => (parameter.optional ? `[${parameter.name}]` : parameter.name)), "[show]"].join(", ")})`;
}

/** A function's page of the reference, from the root of the site. */
export const helpPage = (name: string, language: Language): string =>
  `reference/${language === "en" ? "" : `${language}/`}${name}.html`;
