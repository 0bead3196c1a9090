import { languageOf } from "../../src/language";
import ar from "../../src/language/ar.json";
import { withDirections, withoutDirections } from "../../src/language/direction";
import fa from "../../src/language/fa.json";
import { numbersIn, Translator } from "../../src/language/translator";
import { readSource } from "./phrases";
import { spokenTexts } from "./spoken";

const { phrases, bare } = readSource();
const { texts, names } = spokenTexts();

test("no text of a page escapes translation", () => {
  expect(bare.filter((place) => !place.endsWith(" Shearline"))).toEqual([]);
});

describe.each([
  ["Arabic", ar],
  ["Persian", fa],
])("%s", (_, catalog: Record<string, string>) => {
  const entries = Object.entries(catalog);
  const translator = new Translator(catalog);

  test("has every phrase of the source, and no other", () => {
    const missing = phrases.filter(({ text, isNeeded }) => isNeeded && !Object.hasOwn(catalog, text));
    expect(missing.map(({ where, text }) => `${where} ${text}`)).toEqual([]);
    const known = new Set(phrases.map(({ text }) => text));
    expect(Object.keys(catalog).filter((english) => !known.has(english))).toEqual([]);
  });

  test("keeps each phrase's placeholders, its numbers, and the sign that formulas look for", () => {
    const facts = (text: string) => [
      [...new Set(text.match(/\{\d+/g))].sort(),
      text
        .replace(/\{\d+!?\}/g, "")
        .match(/\d+(\.\d+)*/g)
        ?.sort(),
      /^(ERROR|WARNING|UNCONFIRMED|STALE|FAIL)/.exec(text)?.[0],
    ];
    expect(
      entries.filter(([english, translation]) => JSON.stringify(facts(english)) !== JSON.stringify(facts(translation))),
    ).toEqual([]);
  });

  test("leaves no English in the labels, notes, refusals, help and reports that are put together", () => {
    const kept = new Set([...names].flatMap((name) => name.match(/[A-Za-z]+/g) ?? []));
    const isEnglish = (piece: string) => piece.match(/[A-Za-z]*[a-z]{2}[A-Za-z]*/g)!.some((word) => !kept.has(word));
    expect(texts.length).toBeGreaterThan(5000);
    expect([...new Set(texts.flatMap((text) => translator.render(text).missed.filter(isEnglish)))]).toEqual([]);
  });

  test("lets no English pass as a name or a value", () => {
    // A table's row is cited by its key, which is English on the sheet too.
    const rendered = texts.filter((text) => !/^From ".*", row /.test(text)).map((text) => translator.render(text).text);
    const pairs = rendered.flatMap((text) => text.replace(/"[^"]*"/g, "").match(/\b[a-z]{2,} [a-z]{2,}\b/g) ?? []);
    const meant = Object.values(catalog).join("\n");
    expect([...new Set(pairs)].filter((pair) => !meant.includes(pair))).toEqual([]);
  });

  test("changes no number of those texts", () => {
    expect(texts.filter((text) => numbersIn(translator.render(text).text) !== numbersIn(text))).toEqual([]);
  });
});

describe("the translator", () => {
  const translator = new Translator({
    Weight: "الوزن",
    weight: "وزن",
    "above {0}": "فوق {0!}",
    "a number{0}": "عدد{0}",
    "{0} is {1}. It must be {2}.": "{0} هو {1}. يلزم {2}.",
    "No wall is named {0}.": "لا جدار باسم {0!}.",
  });
  const plain = (english: string) => withoutDirections(translator.translate(english));

  test("translates phrases inside phrases, and those joined by punctuation", () => {
    expect(plain("Weight (kN)")).toBe("الوزن (kN)");
    expect(plain('Weight is "x". It must be a number, above 0. No wall is named A.')).toBe(
      'الوزن هو "x". يلزم عدد، فوق 0. لا جدار باسم A.',
    );
  });

  test("leaves the names of arguments and the user's text alone", () => {
    expect(plain('weight is "Weight". It must be a number.')).toBe('weight هو "Weight". يلزم عدد.');
    expect(plain("No wall is named Weight.")).toBe("لا جدار باسم Weight.");
  });

  test("leaves a text in English rather than change its number", () => {
    expect(new Translator({ "At most 1.5": "حتى 15" }).translate("At most 1.5")).toBe("At most 1.5");
  });

  test("leaves a sentence that it does not know whole", () => {
    expect(translator.translate("The Weight of it is unknown")).toBe("The Weight of it is unknown");
  });
});

test("equations and clauses are kept left to right, and a sign stays in front", () => {
  expect(withDirections("القص (المعادلة 12.8-3)، حيث T ≤ 0.7 s.")).toBe(
    "القص (المعادلة \u202a12.8-3\u202c)، حيث \u202aT ≤ 0.7 s\u202c.",
  );
  expect(withDirections("ERROR (خطأ): حتى -5.")).toBe("ERROR \u202b(خطأ): حتى \u202a-5\u202c.\u202c");
});

test.each([
  ["ar-SY", "ar"],
  ["fa-IR", "fa"],
  ["prs-AF", "fa"],
  ["de-DE", "en"],
  [undefined, "en"],
])("Office in %s is spoken to in %s", (tag, language) => {
  expect(languageOf(tag)).toBe(language);
});
