/** One manifest's add-in. Excel knows it by its id, and workbooks store that: it must never change. */
export interface AddIn {
  id: string;
  /** Its namespace, if it has the functions of one prefix only. */
  prefix?: string;
  hasPane: boolean;
}

export const WHOLE: AddIn = { id: "a21157c0-5f9b-41a4-8844-2deaffb45c0d", hasPane: true };

/** The fallback set, for an Excel that takes no dot in a function's name. An add-in may have only one namespace. */
export const PER_PREFIX: AddIn[] = [
  { id: "c56386fc-68f8-46f6-ae99-cb8bac7ad380", prefix: "SEISMIC", hasPane: true },
  { id: "358e3c5f-2f12-4a0d-bbbb-0f5c767b3bdf", prefix: "LOAD", hasPane: false },
  { id: "8a3e4f68-5a37-4303-9d57-271cbfb2af2b", prefix: "WALL", hasPane: false },
  { id: "df0b2656-ba15-45b3-842f-262f687f70cd", prefix: "FRAME", hasPane: false },
  { id: "f41448a1-f55e-4215-88ec-0e9ee2a2729e", prefix: "CONCRETE", hasPane: false },
  { id: "0c49fb6a-f68e-4132-879d-15015e83dc43", prefix: "FOOTING", hasPane: false },
];

/** The languages beside English, each with its locales. Not every Excel matches a bare language, so all are named. */
export const LOCALES = {
  ar: "SA AE BH DZ EG IQ JO KW LB LY MA OM QA SY TN YE".split(" ").map((region) => `ar-${region}`),
  fa: ["fa-IR"],
};

export type Translated = keyof typeof LOCALES;

export const TRANSLATED = Object.keys(LOCALES) as Translated[];

const dotted = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join(".");

export const manifestName = ({ prefix }: AddIn): string => dotted("manifest", prefix, "xml");

/** "functions.json", "functions.ar.json" or "functions.WALL.ar.json". */
export const metadataName = ({ prefix }: AddIn, language?: Translated): string =>
  dotted("functions", prefix, language, "json");
