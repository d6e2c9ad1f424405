// Random programs, as Scheme text, that use every form and always end. No two binders have the same name.
import fc from "fast-check";

export const families = ["pure", "assignment", "parameters", "futures", "exceptions", "control"];

/** `functions` has the source of each named function, and `globals` the definitions of the file, by name. */
function program(family, next) {
  const below = (n) => next() % n;
  const pick = (items) => items[below(items.length)];
  const some = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make);
  const functions = new Map();
  let count = 0;
  const fresh = (stem) => `${stem}${"abcdefghij"[count % 10]}${Math.floor(count++ / 10) || ""}`;
  const hasParameters = ["parameters", "futures", "control"].includes(family);

  /** A scope has integer variables, and functions of integers with their numbers of parameters. */
  function int(scope, depth) {
    if (depth <= 0) return scope.ints.length > 0 && below(3) > 0 ? pick(scope.ints) : String(below(7));
    const e = (inner = scope) => int(inner, depth - 1 - below(2));
    const test = () => bool(scope, depth - 1);
    const plus = (...ints) => ({ ...scope, ints: [...scope.ints, ...ints], own: [...scope.own, ...ints] });
    const rows = (names) => names.map((name) => `(${name} ${e()})`).join(" ");
    const names = (least) => some(least, 3, () => fresh("v"));
    const forms = [
      () => `(${pick(["+", "*", "-", "max"])} ${some(1, 4, () => e()).join(" ")})`,
      () => `(if ${test()} ${e()} ${e()})`,
      () => `(cond ${some(1, 3, () => `(${test()} ${body(scope, depth - 2)})`).join(" ")} [else ${e()}])`,
      () => `(case ${e()} ((0 1) ${e()}) ((2 a) ${e()}) (else ${e()}))`,
      () => `(or (and ${test()} ${e()}) ${e()})`,
      () => `(begin ${statement(scope, depth - 1)} ${e()})`,
      (xs = names(1)) => `(let (${rows(xs)}) ${body(plus(...xs), depth - 1)})`,
      (x = fresh("v"), y = fresh("v")) => `(let* ((${x} ${e()}) (${y} ${e(plus(x))})) ${e(plus(x, y))})`,
      (xs = names(0)) => `((lambda (${xs.join(" ")}) ${body(plus(...xs), depth - 1)}) ${xs.map(() => e()).join(" ")})`,
      () => `(${pick(["car", "length", "first"])} ${list(scope, depth - 1)})`,
      (i = fresh("v"), sum = fresh("v")) =>
        `(do ((${i} 0 (+ ${i} 1)) (${sum} ${e()} (+ ${sum} ${e({ ...scope, ints: [...scope.ints, i] })}))) ((= ${i} 2) ${sum}))`,
      (loop = fresh("loop"), i = fresh("v"), sum = fresh("v")) => {
        const inside = `(if (< ${i} 1) ${sum} (${loop} (- ${i} 1) ${e({ ...scope, ints: [...scope.ints, i, sum] })}))`;
        functions.set(loop, `(lambda (${i} ${sum}) ${inside})`);
        return `(let ${loop} ((${i} 2) (${sum} ${e()})) ${inside})`;
      },
      (f = fresh("inner"), xs = names(0)) => {
        const inside = e(plus(...xs));
        functions.set(f, `(lambda (${xs.join(" ")}) ${inside})`);
        const rest = e({ ...scope, calls: [[f, xs.length], [f, xs.length], ...scope.calls] });
        return below(2)
          ? `(let () (define (${[f, ...xs].join(" ")}) ${inside}) ${rest})`
          : `(${pick(["let", "letrec"])} ((${f} ${functions.get(f)})) ${rest})`;
      },
    ];
    const call = ([f, arity] = pick(scope.calls), args = some(arity, arity, () => e())) =>
      arity > 1 && below(3) === 0 ? `((${f} ${args[0]}) ${args.slice(1).join(" ")})` : `(${[f, ...args].join(" ")})`;
    if (scope.calls.length > 0) forms.push(call, call, call, call);
    if (hasParameters)
      forms.push(
        () => `(+ (unit) (level))`,
        () => `(parameterize (${rows(pick([["unit"], ["level"], ["unit", "level"]]))}) ${e()})`,
      );
    if (family === "futures")
      forms.push(
        () => `(future ${e()})`,
        () => `(future ${e()})`,
      );
    if (family === "exceptions")
      forms.push((x = fresh("v")) => `(handle (lambda (${x}) ${e(plus(x))}) (+ ${e()} (raise ${e()})))`);
    if (family === "control")
      forms.push(
        (k = fresh("k")) =>
          `(reset (+ ${e()} (shift ${k} ${e({ ...scope, calls: [[k, 1], [k, 1], ...scope.calls] })})))`,
      );
    return pick(forms)();
  }
  function bool(scope, depth) {
    const e = () => int(scope, depth - 1);
    if (depth <= 0 || below(2)) return `(${pick(["<", "=", ">="])} ${some(2, 3, e).join(" ")})`;
    return below(3)
      ? `(${pick(["and", "or"])} ${some(1, 3, () => bool(scope, depth - 1)).join(" ")})`
      : `(${pick(["zero?", "even?"])} ${e()})`;
  }
  function list(scope, depth) {
    const e = (inner = scope) => int(inner, depth - 1);
    return pick([
      () => "'(3 1 2)",
      () => `(list ${some(1, 3, () => e()).join(" ")})`,
      () => `(cons ${e()} '(5))`,
      (x = fresh("v")) => `(map (lambda (${x}) ${e({ ...scope, ints: [...scope.ints, x] })}) '(1 2))`,
    ])();
  }
  function statement(scope, depth) {
    const action =
      family === "assignment" && scope.own.length > 0
        ? `(set! ${pick(scope.own)} ${int(scope, depth - 1)})`
        : int(scope, depth - 1);
    return below(3) ? action : `(${pick(["when", "unless"])} ${bool(scope, depth - 1)} ${action})`;
  }
  const body = (scope, depth) => [...some(0, 1, () => statement(scope, depth)), int(scope, depth)].join(" ");

  const globals = new Map([["base", `(define base ${below(5)})`]]);
  if (hasParameters)
    for (const name of ["unit", "level"]) globals.set(name, `(define ${name} (make-parameter ${below(5)}))`);
  const top = { ints: ["base"], own: ["base"], calls: [] };
  const inside = (xs) => ({ ...top, ints: ["base", ...xs], own: ["base", ...xs] });
  const define = (name, xs, text) => globals.set(name, `(define (${[name, ...xs].join(" ")}) ${text})`);
  for (const [name, xs] of some(1, 2, () => [fresh("fun"), some(0, 3, () => fresh("v"))])) {
    define(name, xs, body(inside(xs), 2));
    top.calls = [...top.calls, [name, xs.length]];
  }
  if (below(2)) {
    const other = pick(["ping", "pong"]);
    define("ping", ["m", "acc"], `(if (or (< m 1) (> m 3)) acc (${other} (- m 1) (+ acc m)))`);
    define("pong", ["j", "got"], "(if (< j 1) got (* 2 (ping (- j 1) got)))");
    top.calls = [...top.calls, ["ping", 2]];
  }
  const text = `${[...globals.values()].join("\n")}\n${body(top, 3)}`;
  return { family, text, functions, globals };
}

export const programsOf = (family, count, seed) =>
  fc
    .sample(fc.infiniteStream(fc.noBias(fc.nat())), { seed, numRuns: count })
    .map((numbers) => program(family, () => numbers.next().value));
