import { once } from "node:events";
import { request } from "node:http";
import { afterAll, expect, test } from "vitest";
import { playgroundFolder, serve } from "../src/server.js";
import { lamstep } from "./lamstep.js";

const { server } = await serve(playgroundFolder(), 0);
const { server: withModules } = await serve(playgroundFolder(), 0, { head: () => "", file: () => undefined });
const { address, port } = server.address();
afterAll(() => [server, withModules].forEach((each) => each.close()));

async function status(path, method = "GET", headers = {}, to = port) {
  const [response] = await once(
    request({ host: address, port: to, path, method, headers, agent: false }).end(),
    "response",
  );
  return response.resume().statusCode;
}

test("listens on the loopback address alone, and serves the page", async () => {
  expect([address, await status("/"), await status("/index.html?x=1")]).toEqual(["127.0.0.1", 200, 200]);
});

test.each(["/../package.json", "/%2e%2e/package.json", "/assets/../../package.json", "/assets", "/%", "/__proto__"])(
  "does not serve %s",
  async (path) => {
    expect(await status(path)).toBe(404);
  },
);

test.each([
  ["localhost:9000", 200],
  ["127.0.0.1", 200],
  ["other.example", 403],
  ["localhost.other.example", 403],
  ["127.0.0.1.other.example:80", 403],
])("with a module, answers the Host header %s with %i", async (host, expected) => {
  expect(await status("/", "GET", { host }, withModules.address().port)).toBe(expected);
  expect(await status("/", "GET", { host })).toBe(200);
});

test("only reads", async () => expect(await status("/", "POST")).toBe(405));

test("a port that is taken or impossible is bad usage", async () => {
  expect(await lamstep(["play", "--port", String(port)])).toMatchObject({
    status: 2,
    err: expect.stringContaining("is in use"),
  });
  expect((await lamstep(["play", "--port", "70000"])).status).toBe(2);
});
