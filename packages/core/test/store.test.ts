import fc from "fast-check";
import { expect, test } from "vitest";
import { Store } from "../src/index.js";

test("every version of a store stays what it was, whatever is done to the others", () => {
  const operations = fc.array(fc.tuple(fc.nat(), fc.boolean(), fc.nat()), { maxLength: 60, size: "max" });
  const property = fc.property(operations, (steps) => {
    const versions = [[Store.of([0]), [0]]];
    steps.forEach(([which, allocates, address], value) => {
      const [store, model] = versions[which % 2 ? versions.length - 1 : (which >> 1) % versions.length];
      const n = address % model.length;
      versions.push(
        allocates ? [store.allocate(value), [...model, value]] : [store.set(n, value), model.with(n, value)],
      );
    });
    for (const [store, model] of versions) {
      expect(Array.from(store.entries(), ([, value]) => value).reverse()).toEqual(model);
      expect(store.get(model.length)).toBeUndefined();
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a store of many chunks can be forked anywhere", () => {
  const stores = [Store.of()];
  for (let i = 0; i < 10_000; i++) stores.push(stores[i].allocate(i));
  for (const size of [0, 4095, 4096, 4097, 9999]) {
    const fork = stores[size].allocate("a").allocate("b").set(0, "c");
    expect([0, size - 1, size + 1].map((n) => fork.get(n))).toEqual(["c", size === 0 ? undefined : size - 1, "b"]);
  }
  expect(Array.from(stores.at(-1).entries()).every(([address, value]) => address === value)).toBe(true);
});
