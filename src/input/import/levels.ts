import { deadFactorIn, isEarthquake, LEFT_OUT, type CaseRule, type Use } from "./cases";

// What a combination's name says of it. The preview shows each guess, for the user to correct.

const isGravity = (name: string): boolean =>
  name.match(/[a-z]+/gi)?.every((load) => /^(dead|live|sdl?|dl|ll|lr|[dlg]|(psi)?q)$/i.test(load)) ?? false;

function levelIn(name: string): "service" | "strength" | undefined {
  if (/sls|asd|serv|working/i.test(name)) return "service";
  if (/uls|ult|lrfd|strength|dcon/i.test(name)) return "strength";
  const factor = deadFactorIn(name) ?? NaN;
  if (factor >= 1.2 || (factor === 0.9 && isEarthquake(name))) return "strength";
  const isUnfactored = (name.match(/[\d.]+/g) ?? []).every((each) => Number(each) <= 1);
  return factor === 1 && isGravity(name) && isUnfactored ? "service" : undefined;
}

/** One whose level is not clear is checked at both. It gets no increase of the soil's pressure unless it names an earthquake. */
export const FOOTING_LEVELS: CaseRule = {
  uses: ["service", "service+E", "strength", "strength+E", "both", "both+E"],
  reason: "load case that is no combination",
  guess: ({ name, isCombination }) =>
    isCombination ? (`${levelIn(name) ?? "both"}${isEarthquake(name) ? "+E" : ""}` as Use) : LEFT_OUT,
};

/** A table without cases is of factored forces. */
export const STRENGTH: CaseRule = {
  uses: ["strength"],
  reason: "load case that is no combination at strength level",
  guess: ({ name, isCombination }, table) =>
    table.has("Case") && (!isCombination || levelIn(name) === "service") ? LEFT_OUT : "strength",
};

/** One that is not clearly of gravity alone is taken to have an earthquake, which asks more of a wall. */
export const WALL_STRENGTH: CaseRule = {
  ...STRENGTH,
  uses: ["strength", "strength+E"],
  guess(loadCase, ...rest) {
    const use = STRENGTH.guess(loadCase, ...rest);
    return use === LEFT_OUT || isGravity(loadCase.name) ? use : "strength+E";
  },
};
