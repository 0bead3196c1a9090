import { FUNCTIONS } from "../functions/catalog";
import { functionsMetadata } from "../hosts/excel/metadata";
import { loadLanguage } from "../language/catalogs";
import { metadataName, PER_PREFIX, TRANSLATED, WHOLE } from "./add-ins";

/** Every add-in's metadata in every language, for a site whose root is `url`. Help links must be absolute. */
export async function metadataFiles(url: string): Promise<[name: string, text: string][]> {
  const files: [string, string][] = [];
  for (const language of [undefined, ...TRANSLATED]) {
    const translate = await loadLanguage(language ?? "en");
    for (const addIn of [WHOLE, ...PER_PREFIX]) {
      const metadata = functionsMetadata(FUNCTIONS, url, translate, { language, prefix: addIn.prefix });
      files.push([metadataName(addIn, language), JSON.stringify(metadata)]);
    }
  }
  return files;
}
