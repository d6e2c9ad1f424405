import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  abridge,
  alphaEqual,
  app,
  apps,
  childAt,
  fingerprinter,
  freeVariables,
  int,
  isAssignable,
  labelled,
  lambda,
  list,
  make,
  relabel,
  sigma,
  sizeOf,
  substitute,
  subterms,
  substituteAll,
  variable,
} from "../src/internal.js";
import { clashing, terms } from "./arbitrary.js";

/** An independent nameless form: a bound variable is its distance, and a free one is what `free` says. */
function nameless(term, free = (name) => ({ free: name }), scope = []) {
  const under = (names) => (inner) => nameless(inner, free, [...scope, ...names]);
  const names = (rows) => rows.map((row) => row.name ?? "");
  const { type } = term;
  switch (type) {
    case "var":
      return scope.includes(term.name) ? scope.length - scope.lastIndexOf(term.name) : free(term.name);
    case "lambda":
    case "shift":
      return [type, term.prompt, under([term.param])(term.body)];
    case "env-lambda":
      return [type, under([term.env, term.param])(term.body)];
    case "f-let":
      return [type, under([])(term.value), under([term.name])(term.body)];
    case "closure":
      return [type, term.env.map((row) => under([])(row.value)), under(names(term.env))(term.code)];
    case "let":
    case "letrec":
    case "rec":
    case "heap": {
      const all = names(term.bindings);
      return [
        type,
        term.bindings.map((row, i) => [row.size, under(type === "let" ? all.slice(0, i) : all)(row.value)]),
        under(all)(term.body),
      ];
    }
    default: {
      const convert = (value) =>
        Array.isArray(value)
          ? value.map(convert)
          : value.type
            ? under([])(value)
            : value.value
              ? [value.name, convert(value.value)]
              : value;
      return Object.entries(term).map(([key, value]) => [key, convert(value)]);
    }
  }
}

const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 1500 });

describe("against an independent nameless form", () => {
  test("free variables", () => {
    check(terms(), (term) => {
      const found = new Set();
      nameless(term, (name) => found.add(name));
      expect(freeVariables(term).sort()).toEqual([...found].sort());
    });
  });

  test("substitution never captures, and keeps free variables up to date", () => {
    check(terms(), clashing, terms(), (term, x, value) => {
      const result = substitute(term, x, value);
      expect(nameless(result)).toEqual(nameless(term, (name) => (name === x ? nameless(value) : { free: name })));
      const found = new Set();
      nameless(result, (name) => found.add(name));
      expect(freeVariables(result).sort()).toEqual([...found].sort());
    });
  });

  test("a series of substitutions under many binders, where free variables are tracked loosely", () => {
    const many = Array.from({ length: 30 }, (_, i) => variable(`w${i}`));
    const filler = Array(450).fill(variable("x"));
    const steps = fc.array(fc.tuple(clashing, fc.oneof(fc.constant(int(0)), terms())), { minLength: 3, maxLength: 4 });
    const property = fc.property(terms(), steps, fc.boolean(), (inner, series, deep) => {
      let term = apps(lambda("y", apps(inner, [...many, variable("y"), variable("v")])), deep ? filler : []);
      let expected = term;
      for (const [x, value] of series) {
        expected = substituteAll(expected, [[x, value]]);
        term = substitute(term, x, value);
      }
      expect([alphaEqual(term, expected), freeVariables(term).sort()]).toEqual([true, freeVariables(expected).sort()]);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test("simultaneous substitution", () => {
    check(terms(), fc.dictionary(clashing, terms()), (term, values) => {
      expect(nameless(substituteAll(term, Object.entries(values)))).toEqual(
        nameless(term, (name) => (name in values ? nameless(values[name]) : { free: name })),
      );
    });
  });

  test("α-equivalence and fingerprints", () => {
    let equal = 0;
    check(terms(), clashing, clashing, (body, x, y) => {
      // Renaming every x in the text is sometimes an α-conversion, and sometimes a capture.
      const swap = (v) =>
        Array.isArray(v)
          ? v.map(swap)
          : typeof v === "object"
            ? Object.fromEntries(Object.entries(v).map(([k, w]) => [k, swap(w)]))
            : v === x
              ? y
              : v;
      const [a, b] = [lambda(x, body), swap(lambda(x, body))];
      const text = (term) => JSON.stringify(nameless(term), (_, v) => (typeof v === "bigint" ? `${v}` : v));
      const same = text(a) === text(b);
      equal += Number(same);
      expect(alphaEqual(a, b)).toBe(same);
      if (!text(a).includes('"heap"')) expect(new Set([a, b].map(fingerprinter())).size).toBe(same ? 1 : 2);
    });
    expect(Math.min(equal, 1500 - equal)).toBeGreaterThan(100);
  });
});

describe("labels", () => {
  const [x, one] = [variable("x"), int(1)];

  test("may be renamed one to one", () => {
    const pairOf = (m, n) => app(labelled(m, one), labelled(n, one));
    expect(alphaEqual(pairOf(0, 1), pairOf(5, 3))).toBe(false);
    expect(alphaEqual(pairOf(0, 1), pairOf(5, 3), { upToLabels: true })).toBe(true);
    expect(alphaEqual(pairOf(0, 1), pairOf(3, 3), { upToLabels: true })).toBe(false);
    expect(alphaEqual(pairOf(3, 3), pairOf(0, 1), { upToLabels: true })).toBe(false);
  });

  test("L[n := V] goes inside other labels, and not inside V", () => {
    const V = lambda("x", labelled(0, one));
    expect(relabel(0, V)(labelled(1, lambda("y", labelled(0, one))))).toEqual(labelled(1, lambda("y", labelled(0, V))));
  });

  test("only a free target makes a variable assignable", () => {
    expect(isAssignable("x", app(sigma(x, x), lambda("x", x)))).toBe(true);
    expect(isAssignable("x", app(x, lambda("x", sigma(x, x))))).toBe(false);
  });
});

describe("size and depth", () => {
  const doubled = (leaf) => Array.from({ length: 200 }).reduce((term) => app(term, term), leaf);

  test("substitution shares what lacks the variable", () => {
    const other = lambda("y", variable("z"));
    expect(substitute(app(other, variable("x")), "x", int(1)).fn).toBe(other);
  });

  test("a term that is exponential as a tree is walked once", () => {
    expect(alphaEqual(substitute(doubled(variable("x")), "x", int(1)), doubled(int(1)))).toBe(true);
    expect(alphaEqual(relabel(0, int(2))(doubled(labelled(0, int(1)))), doubled(labelled(0, int(2))))).toBe(true);
    expect(sizeOf(abridge(doubled(int(1)), 100).term)).toBeLessThan(110);
  });

  test("substitution keeps most of the sharing", () => {
    const nodes = new Set(subterms(substitute(doubled(variable("x")), "x", int(1))));
    expect(nodes.size).toBeLessThan(25_000);
  });

  test("nothing recurses on the stack", () => {
    const spine = (leaf) => lambda("y", list(Array(100_000).fill(int(0)), leaf));
    expect(
      alphaEqual(substitute(spine(variable("x")), "x", variable("y")), lambda("z", spine(variable("y")).body)),
    ).toBe(true);
  });

  test("abridging keeps the redex, however deep", () => {
    const redex = app(lambda("x", variable("x")), int(1));
    const kept = abridge(apps(redex, Array(5000).fill(int(0))), 50, Array(5000).fill(0));
    expect(kept.elided).toBe(true);
    expect(kept.redex.reduce(childAt, kept.term)).toBe(redex);
  });
});

test("plain and frozen objects are terms too", () => {
  const term = Object.freeze({ type: "abort", body: Object.freeze({ type: "var", name: "x" }) });
  expect(substitute(term, "x", int(1))).toEqual({ type: "abort", body: { type: "int", value: 1 } });
  expect(JSON.stringify(make({ type: "nil" }))).toBe('{"type":"nil"}');
});
