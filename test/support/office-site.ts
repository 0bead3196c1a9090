import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Browser, Page } from "playwright-core";
import { launchChromium } from "./chromium";
import { shearline } from "./command";

export const SITE = "https://shearline.example/tools/seismic/";
const MICROSOFT = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const OFFICE_JS = join(__dirname, "../../node_modules/@microsoft/office-js/dist");

/**
 * Deploys the site under a sub-path, for a file's tests. Its address and Microsoft's are answered from disk, and no
 * request reaches a network. A test fails on a page error, a missing file, any other address or a policy violation.
 */
export function useDeployedSite() {
  const folder = mkdtempSync(join(tmpdir(), "shearline-site-"));
  const [faults, violations]: [string[], string[]] = [[], []];
  let browser: Browser;
  beforeAll(async () => {
    expect(shearline(folder, "manifest", "--url", SITE, "--out", ".", "--per-prefix").stderr).toBe("");
    browser = await launchChromium();
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect([...faults.splice(0), ...violations.splice(0)]).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  async function newPage(width = 1440): Promise<Page> {
    const context = await browser.newContext({ viewport: { width, height: 900 } });
    context.setDefaultTimeout(60_000);
    context.on("weberror", (fault) => faults.push(String(fault.error().stack)));
    await context.exposeFunction("reportViolation", (text: string) => violations.push(text));
    await context.addInitScript(
      'addEventListener("securitypolicyviolation", (e) => reportViolation(`${e.effectiveDirective} ${e.blockedURI}`))',
    );
    await context.route(/^https?:/, (route) => {
      const address = route
        .request()
        .url()
        .replace(/[?#].*/, "")
        .replace(/\/$/, "/index.html");
      const [root, files] = address.startsWith(SITE) ? [SITE, folder] : [MICROSOFT, OFFICE_JS];
      const path = join(files, address.slice(root.length));
      if (address.startsWith(root) && existsSync(path)) return route.fulfill({ path });
      faults.push(`Asked for ${address}`);
      return route.abort();
    });
    return context.newPage();
  }

  return { folder, newPage, violations };
}
