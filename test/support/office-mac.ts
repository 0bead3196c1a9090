import type { Page } from "playwright-core";
import { manifestXml } from "../../src/cli/manifest";
import { Wire } from "./office-wire";

/** The numbers by which office.js asks things of the program round its web view. */
const METHOD = { execute: 1, listen: 2, context: 5 };
const COMMAND = { request: 93, openBrowser: 102 };
const WORKBOOK_EVENTS = 33;

interface Message {
  methodId: number;
  callbackId?: string;
  params: { id: number; apiArgs: unknown[] };
}

/** The oldest Excel that the manifest admits: office.js itself then refuses any newer call. */
function requirements(): Record<string, string> {
  const sets = manifestXml("https://example.com", "1.0.0").matchAll(/<Set Name="(\w+)" MinVersion="([\d.]+)"/g);
  return { ...Object.fromEntries([...sets].map(([, name, version]) => [name, version])), OpenBrowserWindowApi: "1.1" };
}

/** Plays Excel for Mac to the real office.js in a page. Of the three Excels, it has the simplest bridge. */
export class MacExcel {
  readonly wire = new Wire();
  /** The addresses opened in the user's browser. */
  readonly opened: string[] = [];
  private events?: string;
  private calls = 0;

  constructor(private readonly page: Page) {}

  async open(address: string, locale = "en-US"): Promise<void> {
    await this.page.exposeFunction("toExcel", (text: string) => this.receive(JSON.parse(text), locale));
    await this.page.addInitScript(`window.webkit = { messageHandlers: { Agave: { async postMessage(text) {
      const answer = await toExcel(text);
      if (answer) OSF.ScriptMessaging.agaveHostCallback(JSON.parse(text).callbackId, answer);
    } } } };`);
    // The last field asks for a shared runtime with custom functions.
    const host = ["Excel", "Mac", "16.00", locale, "telemetry", "", "", "3"].join("$");
    await this.page.goto(`${address}${address.includes("?") ? "&" : "?"}_host_Info=${host}`);
  }

  /** Calls a custom function as a cell would, and gives what office.js sends back. */
  async call(id: string, ...args: unknown[]): Promise<unknown> {
    await until(() => this.wire.otherCalls.find(({ name }) => /ReadyForCustomFunctions/i.test(name)));
    const invocationId = ++this.calls;
    // The flag lets an error cell through as an argument.
    const message = JSON.stringify({ invocationId, functionName: id, parameterValues: args, flags: 4 });
    const payload = JSON.stringify([[[1, 1000, "", message]], WORKBOOK_EVENTS]);
    await this.page.evaluate(`OSF.ScriptMessaging.agaveHostEventCallback("${this.events}", ${payload})`);
    return until(() =>
      this.wire.otherCalls
        .filter(({ name }) => /setInvocationResult/i.test(name))
        .flatMap(({ args }) => args.flat())
        .find((result) => (result as { id?: number }).id === invocationId),
    );
  }

  private receive({ methodId, callbackId, params }: Message, locale: string): unknown {
    if (methodId === METHOD.context) {
      const matrix = JSON.stringify(requirements());
      return Object.assign([[[], []], "shearline", 1, 16, 0], {
        7: 0,
        8: locale,
        9: locale,
        11: "",
        12: 1,
        20: matrix,
        22: "16.40",
      });
    }
    if (methodId === METHOD.listen) {
      if (params.id === WORKBOOK_EVENTS) this.events = callbackId;
      return [0];
    }
    if (params.id === COMMAND.openBrowser) this.opened.push(params.apiArgs[1] as string);
    if (params.id !== COMMAND.request) return [[0]];
    const body = (params.apiArgs[0] as string[])[4]!;
    return [[0, 200, [], this.wire.answer(body)]];
  }
}

async function until<T>(find: () => T | undefined): Promise<T> {
  for (const deadline = Date.now() + 30_000; Date.now() < deadline;) {
    const found = find();
    if (found !== undefined) return found;
    await new Promise((resume) => setTimeout(resume, 50));
  }
  throw new Error(`office.js never sent what was awaited: ${find}`);
}
