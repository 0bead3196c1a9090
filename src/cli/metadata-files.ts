import { FUNCTIONS } from "../functions/catalog";
import { functionsMetadata, type Translate } from "../hosts/excel/metadata";
import { LANGUAGES, metadataName, PER_PREFIX, WHOLE, type Language } from "./add-ins";

/** What puts the functions' help into each language. */
const TRANSLATORS: Record<Language, Translate> = {
  ar: (english) => english,
  fa: (english) => english,
};

/** Every add-in's metadata in every language, for a site whose root is `url`. Help links must be absolute. */
export function metadataFiles(url: string): [name: string, text: string][] {
  return [WHOLE, ...PER_PREFIX].flatMap((addIn) =>
    [undefined, ...LANGUAGES].map((language): [string, string] => {
      const translate = language && TRANSLATORS[language];
      const metadata = functionsMetadata(FUNCTIONS, url, translate, { language, prefix: addIn.prefix });
      return [metadataName(addIn, language), JSON.stringify(metadata)];
    }),
  );
}
