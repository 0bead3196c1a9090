// Run by the build, to write the parts of the site that come from the functions' declarations.
import { chmodSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { DECLARATIONS } from "../functions/catalog";
import { siteRoot } from "./manifest";
import { metadataFiles } from "./metadata-files";
import { functionPage, indexPage } from "./reference";

const site = path.join(__dirname, "..");
const write = (file: string, text: string): void => writeFileSync(path.join(site, file), text);

// Help links must be absolute, so a site for another host needs its address, here or from `manifest --out`.
const url = siteRoot(process.env.SHEARLINE_URL ?? "https://localhost:3000");

for (const [name, text] of metadataFiles(url)) write(name, text);
mkdirSync(path.join(site, "reference"), { recursive: true });
write("reference/index.html", indexPage(DECLARATIONS));
for (const declaration of DECLARATIONS) write(`reference/${declaration.name}.html`, functionPage(declaration));

// So that a linked `shearline` still runs after a rebuild.
chmodSync(path.join(__dirname, "shearline.js"), 0o755);
