// The page that a test has open. Importing this starts the playground for the file, and closes the page after each test.
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { startPlayground } from "./browser.js";

export let playground;
export let page;
let complaints;
beforeAll(async () => void (playground = await startPlayground()));
afterAll(() => playground.stop());

afterEach(async () => {
  await page.context().close();
  expect(complaints).toEqual([]);
});

/** Opens a link. Any error, dialog, or request for something that is not ours fails the test. */
export async function open(fields, { address = playground.address, ...options } = {}) {
  page = await playground.browser.newPage({ viewport: { width: 1400, height: 900 }, ...options });
  complaints = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  page.on("dialog", () => complaints.push("a dialog opened"));
  page.on("request", (request) => request.url().startsWith(address) || complaints.push(request.url()));
  await page.goto(address + (fields ? `#${new URLSearchParams({ v: 1, ...fields })}` : ""));
  await page.locator("main").waitFor();
}

export const text = (selector) => expect.poll(async () => (await page.locator(selector).allTextContents()).join(" | "));
export const at = (position) =>
  expect.poll(() => page.locator(".columns").getAttribute("data-position")).toBe(String(position));
export async function type(program) {
  // `fill` selects behind the editor's back, and a redraw at that moment loses the selection.
  await page.getByLabel("Program", { exact: true }).press("ControlOrMeta+a");
  await page.keyboard.insertText(program);
}

/** Picks an example, and waits until it has been explored. */
export async function pick(file) {
  await page.getByLabel("Example").selectOption(file);
  await page.locator("main[aria-busy=false]").waitFor();
  await text(".position").toMatch(/^0 of [\d,]+$/);
  await at(0);
}
