import { spoken, type Language, type Translate } from ".";
import { Translator, type Catalog } from "./translator";

const FILES: Record<Exclude<Language, "en">, () => Promise<{ default: Catalog }>> = {
  ar: () => import("./ar.json"),
  fa: () => import("./fa.json"),
};

const loaded = new Map<Language, Translate>([["en", (english) => english]]);

export async function loadLanguage(language: Language): Promise<Translate> {
  if (language !== "en" && !loaded.has(language))
    loaded.set(language, new Translator((await FILES[language]()).default).translate);
  return into(language);
}

/** For a language that has been loaded. */
export function into(language: Language): Translate {
  const translate = loaded.get(language);
  if (!translate) throw new Error(`The language ${language} is not loaded`);
  return translate;
}

/** A text in each language that has been loaded. */
export const wordingsOf = (english: string): string[] => [...loaded.values()].map((translate) => translate(english));

/** Sets the language of the pane, of the report, and of the functions' messages and steps. */
export async function speak(language: Language): Promise<void> {
  Object.assign(spoken, { language, translate: await loadLanguage(language) });
}
