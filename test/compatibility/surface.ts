import { memberNames, seismicNames } from "../../src/codes/basis";
import { CONCRETE_CODES, SEISMIC_CODES } from "../../src/codes/editions";
import { DECLARATIONS } from "../../src/functions/catalog";
import { calculationOf, SHOW, showable } from "../../src/functions/runner";
import { EXAMPLES } from "../../src/sheets/examples";
import { names } from "../../src/sheets/edits";
import { Layout } from "../../src/sheets/layout";
import { Placement } from "../../src/sheets/placement";
import { shapeOf } from "../../src/sheets/project";
import { sampleStories, withAdditions, withSamples } from "../../src/sheets/samples";
import { ADDITIONS } from "../../src/sheets/templates/additions";
import { shearline } from "../support/command";

/** By subject, the words that a user's formula or program may rest on. */
export type Surface = Map<string, string[]>;

/** A symbol, and for a choice each value that it takes. */
const wordsOf = ({ symbol, domain }: { symbol: string; domain?: object }): string[] => [
  symbol,
  ...(domain && "choices" in domain ? (domain.choices as string[]).map((choice) => `${symbol}=${choice}`) : []),
];

const BASIS = new Set<unknown>([...SEISMIC_CODES.flatMap(seismicNames), ...CONCRETE_CODES.flatMap(memberNames)]);

function* functions(): Generator<[string, string[]]> {
  for (const { name, parameters, variants } of DECLARATIONS) {
    // Each has its place, so that a new argument before `show` is a break too.
    const places = [...parameters, SHOW].map((each, place) => [`${place + 1}:${each.name}`, each.optional]);
    yield [`${name} arguments`, places.flatMap(([word, isOptional]) => (isOptional ? [word, `[${word}]`] : word))];
    for (const [variant, build] of Object.entries(variants))
      yield [`${name} symbols ${variant}`.trim(), showable(calculationOf(build)).map(({ symbol }) => symbol)];
    const inputs = Object.values(variants).flatMap((build) => showable(calculationOf(build)));
    const choices = inputs.filter((each) => !BASIS.has(each)).flatMap((each) => wordsOf(each).slice(1));
    if (choices.length) yield [`${name} choices`, choices];
  }
}

function* codes(): Generator<[string, string[]]> {
  for (const code of CONCRETE_CODES) yield [`${code.id} concrete basis`, memberNames(code).flatMap(wordsOf)];
  for (const code of SEISMIC_CODES) {
    yield [`${code.id} seismic basis`, seismicNames(code).flatMap(wordsOf)];
    const project = withAdditions(withSamples(code, "SI", sampleStories(2, "SI")), ADDITIONS);
    const placement = Placement.fresh(new Layout(shapeOf(project, "plain", 1)));
    yield [`${code.id} defined names`, names(placement).map(({ name }) => name)];
  }
}

function* commands(): Generator<[string, string[]]> {
  const helpOf = (...words: string[]) => shearline(__dirname, ...words, "--help").stdout;
  const flagsIn = (help: string) =>
    [...help.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)( <)?/gm)].map(([, flag, value]) => (value ? `${flag}=` : flag!));
  const help = helpOf();
  yield ["shearline", flagsIn(help)];
  for (const [, command] of help.split("Commands:")[1]!.matchAll(/^ {2}(\w+)/gm))
    yield [`shearline ${command}`, flagsIn(helpOf(command!))];
  yield ["shearline example names", EXAMPLES.map(({ comparison }) => comparison.name)];
}

export const surface = (): Surface => new Map([...functions(), ...codes(), ...commands()]);
