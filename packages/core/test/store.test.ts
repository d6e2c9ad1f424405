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
