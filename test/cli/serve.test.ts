import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { listen } from "../../src/cli/serve";

const parent = mkdtempSync(join(tmpdir(), "shearline-serve-"));
const FILES = [
  "site/index.html",
  "site/functions.json",
  "site/functions.WALL.ar.json",
  "outside.txt",
  "site-2/outside.txt",
];
let server: http.Server;

beforeAll(async () => {
  for (const name of FILES) {
    mkdirSync(dirname(join(parent, name)), { recursive: true });
    writeFileSync(join(parent, name), name);
  }
  server = await listen(join(parent, "site"), 0, false);
});
afterAll(() => {
  server.close();
  rmSync(parent, { recursive: true });
});

/** Sends the path as it is written. `fetch` would resolve its dots first. */
function get(path: string, headers = {}) {
  const { address: host, port } = server.address() as AddressInfo;
  return new Promise<{ status?: number; origins?: string; body: string }>((resolve, reject) => {
    http
      .get({ host, port, path, headers, agent: false }, async (response) => {
        const body = Buffer.concat(await response.toArray()).toString();
        resolve({ status: response.statusCode, origins: response.headers["access-control-allow-origin"], body });
      })
      .on("error", reject);
  });
}

test("the server listens on loopback only", () => {
  expect(server.address()).toMatchObject({ address: "127.0.0.1" });
});

test("it lets another origin read the functions' metadata, and nothing else", async () => {
  expect(await get("/functions.json")).toEqual({ status: 200, origins: "*", body: "site/functions.json" });
  expect(await get("/functions.WALL.ar.json?v=1")).toMatchObject({ status: 200, origins: "*" });
  expect(await get("/")).toEqual({ status: 200, origins: undefined, body: "site/index.html" });
});

test.each([
  "/../outside.txt",
  "/%2e%2e/outside.txt",
  "/..%2foutside.txt",
  "/..%5coutside.txt",
  "/a/../../outside.txt",
  "/../site-2/outside.txt",
  "/%00",
  "/%",
])("it has nothing at %s", async (path) => {
  expect(await get(path)).toMatchObject({ status: 404, body: "" });
});

test("it has nothing at a file's absolute path", async () => {
  expect(await get(`/${encodeURI(join(parent, "outside.txt"))}`)).toMatchObject({ status: 404 });
});

test("it outlives a range that runs backwards", async () => {
  expect(await get("/", { range: "bytes=9-2" })).toMatchObject({ status: 200, body: "site/index.html" });
});
