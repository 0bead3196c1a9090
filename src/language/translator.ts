import { withDirections } from "./direction";

/** By English phrase, its translation. There {0} is filled with the translation of what it held, and {0!} with that as it is. */
export type Catalog = Record<string, string>;

export interface Rendering {
  text: string;
  /** The pieces that stay in English for want of a phrase. */
  missed: string[];
  /** Of two renderings, the one with less is the better. */
  cost: number;
}

interface Pattern {
  /** What stands before, between and after the placeholders. */
  literals: string[];
  longest: string;
  translation: string;
}

/** Where the program joins one phrase to another. */
const JOINT = /[.?] (?=\S)|[,:;] | +· +| \(|\) /g;
const FRAMES = [/^([\s,:;]+|\((?=.*\)$))(.*)()$/s, /^()(.*?)(\s+|[.,:;)…])$/s];
const LONGEST = 1500;
const MOST_FITS = 40;
const MOST_KEPT = 50_000;

const wordsIn = (text: string): number => text.match(/[a-z]{2,}/g)?.length ?? 0;

/** A comma or a semicolon that the program put after a phrase takes its Arabic form. Quoted text stays as it is. */
const punctuated = (text: string): string =>
  text.replace(/"[^"]*"|(?<=[\u0600-\u06ff])[,;](?= )/g, (found) => ({ ",": "،", ";": "؛" })[found] ?? found);

export const numbersIn = (text: string): string => String(text.match(/\d+(\.\d+)*/g)?.sort());

/** A sentence that starts with a word in lower case starts with the name of an argument. */
const startsWithName = (literals: string[], [first = ""]: string[]): boolean =>
  literals[0] === "" && /^[a-z]\w*$/.test(first) && /\.$|^, (row|column) | is /.test(literals.join(""));

function* fits(text: string, literals: string[]): Generator<string[]> {
  const [next = "", ...rest] = literals;
  if (!rest.length) return void (text.endsWith(next) && (yield [text.slice(0, text.length - next.length)]));
  for (let at = text.indexOf(next); at >= 0; at = text.indexOf(next, at + 1)) {
    // A decimal point is no full stop.
    if (/^\d\.\d/.test(text.slice(at - 1, at + 2))) continue;
    for (const others of fits(text.slice(at + next.length), rest)) yield [text.slice(0, at), ...others];
  }
}

/**
 * Translates a finished English text, by finding the phrases that it was put together from.
 * Whatever it cannot account for stays in English, as does a text whose numbers would change.
 */
export class Translator {
  private readonly phrases = new Map<string, string>();
  private readonly patterns: Pattern[] = [];
  private readonly kept = new Map<string, Rendering>();

  constructor(catalog: Catalog) {
    for (const [english, translation] of Object.entries(catalog)) {
      const literals = english.split(/\{\d+\}/);
      const longest = literals.reduce((a, b) => (b.length > a.length ? b : a));
      if (literals.length === 1) this.phrases.set(english, translation);
      else if (translation !== english) this.patterns.push({ literals, longest, translation });
    }
    // The program changes the case of some labels. A single word in lower case may be an argument's name.
    for (const [english, translation] of [...this.phrases]) {
      const raised = english[0]!.toUpperCase() + english.slice(1);
      for (const other of english.includes(" ") ? [english.toLowerCase(), raised] : [raised])
        if (!this.phrases.has(other)) this.phrases.set(other, translation);
    }
    const size = ({ literals }: Pattern): number => literals.join("").length;
    this.patterns.sort((a, b) => size(b) - size(a));
  }

  readonly translate = (english: string): string => {
    if (this.kept.size > MOST_KEPT) this.kept.clear();
    const { text } = this.render(english);
    return text === english || numbersIn(text) !== numbersIn(english) ? english : withDirections(punctuated(text));
  };

  render(english: string): Rendering {
    const phrase = this.phrases.get(english);
    if (phrase !== undefined) return { text: phrase, missed: [], cost: 0 };
    const cost = wordsIn(english);
    let best = this.kept.get(english);
    if (best) return best;
    best = { text: english, missed: cost ? [english] : [], cost };
    // Text in quotation marks is the user's.
    if (/^"[^"]*"$/.test(english)) return { ...best, missed: [] };
    if (!cost || english.length > LONGEST) return best;
    this.kept.set(english, best);
    for (const other of this.readings(english)) {
      if (other.cost < best.cost) best = other;
      if (!best.cost) break;
    }
    this.kept.set(english, best);
    return best;
  }

  private *readings(english: string): Generator<Rendering> {
    for (const { literals, longest, translation } of this.patterns) {
      if (!english.includes(longest) || !english.startsWith(literals[0]!)) continue;
      let count = 0;
      for (const held of fits(english.slice(literals[0]!.length), literals.slice(1))) {
        if (count++ === MOST_FITS) break;
        yield this.filled(startsWithName(literals, held) ? translation.replace("{0}", "{0!}") : translation, held);
      }
    }
    for (const [, before, core, after] of FRAMES.map((frame) => frame.exec(english) ?? []))
      if (core) yield this.filled(`${before}{0}${after}`, [core]);
    for (const { 0: joint, index } of english.matchAll(JOINT)) {
      const isQuoted = english.slice(0, index).split('"').length % 2 === 0;
      // A sentence is known with its full stop.
      const end = index + (/^[.?]/.test(joint) ? 1 : 0);
      const first = joint === ": " && /^[a-z]\w*$/.test(english.slice(0, end)) ? "{0!}" : "{0}";
      if (!isQuoted && index > 0)
        yield this.filled(`${first}${english.slice(end, index + joint.length)}{1}`, [
          english.slice(0, end),
          english.slice(index + joint.length),
        ]);
      // An ending, such as ", along X", is known with its comma.
      if (!isQuoted && index > 0 && joint === ", ")
        yield this.filled("{0}{1}", [english.slice(0, index), english.slice(index)]);
    }
    // A label before or after a symbol or a number.
    for (const [, first = "", second = ""] of [/^(.+) (\S+)$/, /^(\S+) (.+)$/].map((form) => form.exec(english) ?? []))
      if (first && wordsIn(first) * wordsIn(second) === 0) yield this.filled("{0} {1}", [first, second]);
  }

  private filled(translation: string, held: string[]): Rendering {
    const result: Rendering = { text: "", missed: [], cost: 0 };
    result.text = translation.replace(/\{(\d+)(!?)\}/g, (_, place: string, isVerbatim: string) => {
      const english = held[Number(place)] ?? "";
      // Slightly cheaper than a miss, so that a placeholder does not swallow the sentences round it.
      const part = isVerbatim ? { text: english, missed: [], cost: 0.9 * wordsIn(english) } : this.render(english);
      result.missed.push(...part.missed);
      result.cost += part.cost;
      return part.text;
    });
    return result;
  }
}
