import { DIRECTIONS, type Direction } from "../../mechanics/torsion";

// What a load case's name says of it. The preview shows each guess, for the user to correct.

const NUMBER = "\\d*[.,]?\\d+";
const DEAD = new RegExp(`(?<![\\w.,])(?:(${NUMBER}) ?\\*? ?)?(?:dead|dl|d|g)(?![a-z])(?: ?\\* ?(${NUMBER}))?`, "i");
const ROUND_ALL = new RegExp(`^(${NUMBER}) ?\\*? ?\\(([^()]*)\\)$`);

const numberOf = (text = "1"): number => Number(text.replace(",", "."));

/** The factor on dead load in "1.2D + 1.6L", "G+Q" or "1.1(0.9D + E)". One that no code has is a misreading. */
export function deadFactorIn(name: string): number | undefined {
  const [, outer, sum = name] = ROUND_ALL.exec(name) ?? [];
  const [term, before, after] = DEAD.exec(sum) ?? [];
  if (term === undefined || /\d ?\*? ?\(|\) ?[*/]? ?[dg\d]/i.test(sum)) return undefined;
  const factor = Number((numberOf(outer) * numberOf(before) * numberOf(after)).toFixed(6));
  return factor >= 0.5 && factor <= 1.6 ? factor : undefined;
}

/** `type` is what the table says, if it has such a column. */
export function isCombination(name: string, type: string): boolean {
  if (type) return /^comb/i.test(type);
  if (/\(C\)|comb|dcon|dwal|dslb|(?<![a-z])(uls|sls|als|acc|env)/i.test(name)) return true;
  return DEAD.test(name) && /[\d+]/.test(name.replace(/\d+$/, ""));
}

export const isEarthquake = (name: string): boolean =>
  /(?<![a-z])(e|eq|rs|sp|s|q)[xy]|(?<![a-z])(eq?|rs|acc)(?![a-z])|quake|seism|spec|cqc|srss|زلز/i.test(name);

export const isGravity = (name: string): boolean =>
  name.match(/[a-z]+/gi)?.every((load) => /^(dead|live|sdl?|dl|ll|lr|[dlg]|(psi)?q)$/i.test(load)) ?? false;

export const directionsIn = (name: string): Direction[] =>
  DIRECTIONS.filter((direction) => new RegExp(`${direction}(?![a-z])`, "i").test(name));

export function levelIn(name: string): "service" | "strength" | undefined {
  if (/sls|asd|serv|working/i.test(name)) return "service";
  if (/uls|ult|lrfd|strength|dcon|dwal/i.test(name)) return "strength";
  const factor = deadFactorIn(name) ?? NaN;
  // 0.9D also goes with an earthquake that is brought down to service level.
  const isReduced = /\/ ?1[.,]4|[.,]7\d* ?\*? ?[a-z]/i.test(name);
  if (factor >= 1.2 || (factor >= 0.9 && factor < 1 && isEarthquake(name) && !isReduced)) return "strength";
  const isUnfactored = (name.match(new RegExp(NUMBER, "g")) ?? []).every((each) => numberOf(each) <= 1);
  return factor === 1 && isGravity(name) && isUnfactored ? "service" : undefined;
}
