import { readFileSync } from "node:fs";
import { join } from "node:path";
import { LOCALES, PER_PREFIX, WHOLE } from "../../src/cli/add-ins";
import { manifestXml } from "../../src/cli/manifest";

const file = (path: string) => readFileSync(join(__dirname, "../..", path));
const matches = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map((match) => match[1]!);
const addresses = (xml: string) => matches(xml, /DefaultValue="(\w+:\/\/[^"]*)"/g);

describe("the manifest", () => {
  const xml = manifestXml("https://example.com/tools/shearline/", "2.3.4");

  it("is checked in for localhost and the package's version", () => {
    const { version } = JSON.parse(file("package.json").toString());
    const checkedIn = file("manifest.xml").toString().replaceAll("\r\n", "\n");
    expect(checkedIn).toBe(manifestXml("https://localhost:3000", version));
  });

  it("points only at the site's files", () => {
    const icons = [16, 32, 64, 80].map((size) => `assets/icon-${size}.png`);
    const paths = ["taskpane.html", "functions.js", "functions.json", "reference/index.html", ...icons];
    expect(new Set(addresses(xml))).toEqual(
      new Set(paths.map((path) => `https://example.com/tools/shearline/${path}`)),
    );
  });

  it.each([16, 32, 64, 80])("has a square icon of %i pixels", (size) => {
    const png = file(`assets/icon-${size}.png`);
    expect([png.toString("ascii", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(["PNG", size, size]);
  });

  it("defines exactly the resources that it uses", () => {
    expect(new Set(matches(xml, /resid="([^"]*)"/g))).toEqual(new Set(matches(xml, /<bt:\w+ id="([^"]*)"/g)));
  });

  it("shares one runtime between the functions and the pane, with no namespace", () => {
    const pages = matches(
      xml,
      /(?:<Runtime|<FunctionFile|(?:<Page>|<\/TaskpaneId>)\s*<SourceLocation) resid="([^"]*)"/g,
    );
    expect(pages).toEqual(Array(4).fill(pages[0]));
    expect(xml).toContain('lifetime="long"');
    expect(xml).not.toContain("<Namespace");
  });

  it("escapes the address", () => {
    expect(addresses(manifestXml(`https://example.com/R&D's <"a">`, "1.0.0"))).toContain(
      "https://example.com/R&amp;D&apos;s%20%3C%22a%22%3E/taskpane.html",
    );
  });

  it.each([
    ["0.1.0", "1.0.1.0"],
    ["2.3.4-beta.1", "1.2.3.4"],
  ])("gives the version %s four parts, from 1.0 up", (version, expected) => {
    expect(manifestXml("https://example.com", version)).toContain(`<Version>${expected}</Version>`);
  });

  it.each([
    ["http://example.com", "only over HTTPS"],
    ["example.com", "not a web address"],
    ["localhost:3000", "not a web address"],
    ["https://", "not a web address"],
    ["https://exa mple.com", "not a web address"],
    ["https://example.com/?a=1", "must not have"],
    ["https://example.com/#a", "must not have"],
    [`https://example.com/${"a".repeat(2000)}`, "longer than Office allows"],
    ["https://user:word@example.com", "must not have"],
  ])("refuses an address (%#)", (url, message) => {
    expect(() => manifestXml(url, "1.0.0")).toThrow(message);
  });

  it("refuses a malformed version", () => {
    expect(() => manifestXml("https://example.com", "1.0")).toThrow("not a version");
  });
});

test("the ids that Excel and workbooks store never change", () => {
  expect([WHOLE, ...PER_PREFIX].map(({ prefix = "", id }) => `${prefix} ${id}`)).toEqual([
    " a21157c0-5f9b-41a4-8844-2deaffb45c0d",
    "SEISMIC c56386fc-68f8-46f6-ae99-cb8bac7ad380",
    "LOAD 358e3c5f-2f12-4a0d-bbbb-0f5c767b3bdf",
    "WALL 8a3e4f68-5a37-4303-9d57-271cbfb2af2b",
    "FRAME df0b2656-ba15-45b3-842f-262f687f70cd",
    "CONCRETE f41448a1-f55e-4215-88ec-0e9ee2a2729e",
    "FOOTING 0c49fb6a-f68e-4132-879d-15015e83dc43",
  ]);
});

describe.each([WHOLE, ...PER_PREFIX])("the manifest with the prefix $prefix", (addIn) => {
  const xml = manifestXml("https://example.com", "1.0.0", addIn);
  const between = (tag: string) => new RegExp(`<${tag}[ >].*?</${tag}>`, "s").exec(xml)![0];
  const longest = (texts: string[]) => Math.max(...texts.map(({ length }) => length));

  it("has its elements in the schema's order", () => {
    const at = (indent: number, text = xml) => matches(text, new RegExp(`^ {${indent}}<([\\w:]+)`, "gm")).join(" ");
    expect(at(2)).toBe(
      "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides",
    );
    expect(at(8, between("VersionOverrides"))).toMatch(/^Runtimes AllFormFactors DesktopFormFactor bt:Image/);
    expect(at(12, between("AllFormFactors"))).toBe(`Script Page Metadata${addIn.prefix ? " Namespace" : ""}`);
    expect(at(6, between("Resources"))).toBe("bt:Images bt:Urls bt:ShortStrings bt:LongStrings");
  });

  it("keeps within Office's lengths, in every language", () => {
    const values = (tag: string) => matches(between(tag), /Value="([^"]*)"/g);
    expect(longest(matches(xml, /<bt:\w+ id="([^"]*)"/g))).toBeLessThanOrEqual(32);
    expect(longest(values("bt:ShortStrings"))).toBeLessThanOrEqual(125);
    expect(longest([...values("bt:LongStrings"), ...values("Description")])).toBeLessThanOrEqual(250);
  });

  it("defines the resources that it uses, and its namespace", () => {
    expect(new Set(matches(xml, /resid="([^"]*)"/g))).toEqual(new Set(matches(xml, /<bt:\w+ id="([^"]*)"/g)));
    expect(/id="Namespace" DefaultValue="(\w*)"/.exec(xml)?.[1]).toBe(addIn.prefix);
  });

  it("gives each locale its description, group, tip and metadata", () => {
    for (const [language, locales] of Object.entries(LOCALES)) {
      for (const locale of locales) {
        const arabicScript = expect.stringMatching(/\p{Script=Arabic}/u);
        expect(matches(xml, new RegExp(`Locale="${locale}" Value="([^"]*)"`, "g"))).toEqual([
          arabicScript,
          `https://example.com/functions${addIn.prefix ? `.${addIn.prefix}` : ""}.${language}.json`,
          arabicScript,
          arabicScript,
        ]);
      }
    }
    expect(matches(xml, /Locale="([^"]*)"/g)).toEqual(expect.arrayContaining(["ar-SA", "ar-SY", "ar-EG", "fa-IR"]));
  });
});
