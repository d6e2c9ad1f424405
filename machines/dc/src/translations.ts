// From DB+DC to DC: Figures 3 and 4, with clauses (28) and (33) for `set` and `dupp`.
import {
  app,
  apps,
  assignmentAsParameter,
  dynamicVariables,
  eraseFutures,
  findInCode,
  freshFor,
  freshName,
  functionAsDlet,
  lambda,
  lower,
  lowerPlainForms,
  make,
  mixesAssignment,
  nameOperands,
  originOf,
  recursionByFixpoint,
  rewriteCode,
  singleDlets,
  subterms,
  variable,
  voidValue,
  type Term,
} from "@lamstep/terms";

const assignment = ["sigma", "delabel"] as const;

/** What a program has that DB+DC runs by an encoding. */
export function encodings(program: Term): string[] {
  const jumps = findInCode(program, (node) => node.type === "shift" && node.prompt === "%top");
  return [
    ...(mixesAssignment(program) ? ["assignment, by a store that an outermost parameter holds"] : []),
    ...(jumps ? ["call/cc, by shift and a reset round each form of the file"] : []),
  ];
}

/** A program as a term of DB+DC, which is what the translations take. */
export function toDelimited(program: Term, machine = "dc"): Term {
  return lower(program, {
    machine,
    forms: [
      "dvar",
      "dlambda",
      "dlet",
      "dset",
      "dupp",
      "reset",
      "shift",
      ...(mixesAssignment(program) ? assignment : []),
    ],
    passes: [
      assignmentAsParameter,
      eraseFutures,
      recursionByFixpoint,
      lowerPlainForms,
      functionAsDlet,
      nameOperands,
      singleDlets,
    ],
  });
}

/** Names that the translations would otherwise choose for themselves. */
export interface TranslationOptions {
  /** The prompt q of Figure 4 for a `dlet`, whose body is already translated. Default: a new one for each. */
  readonly auxiliary?: (dlet: Term) => string;
}

const shift = (prompt: string, param: string, body: Term, site?: Term): Term =>
  make({ type: "shift", prompt, param, body }, site && originOf(site));
const reset = (prompt: string, body: Term): Term => make({ type: "reset", prompt, body });

/** Makes prompts that the term does not have. */
function promptSupply(term: Term): (base: string) => string {
  const taken = new Set<string>();
  for (const node of subterms(term)) if (node.type === "reset" || node.type === "shift") taken.add(node.prompt);
  return (base) => {
    const name = freshName(base, (n) => taken.has(n));
    taken.add(name);
    return name;
  };
}

/** The clauses that the two figures share. The prompt for the parameter p is ^p. */
function translate(
  term: Term,
  fresh: (base: string) => string,
  binding: (p: string, V: Term, M: Term, site: Term) => Term,
): Term {
  const prompts = new Map([...dynamicVariables(term)].map((name) => [name, fresh(`^${name}`)]));
  const prompt = (name: string): string => prompts.get(name) ?? name;
  return rewriteCode(term, (node) => {
    if (node.type === "dlet")
      return node.bindings.reduceRight((M, { name, value }) => binding(prompt(name), value, M, node), node.body);
    if (node.type !== "dvar" && node.type !== "dset" && node.type !== "dupp") return node;
    const [f, y] = [variable(freshFor("f", [node])), variable(freshFor("y", [node]))];
    const operands = node.type === "dvar" ? [y, y] : node.type === "dset" ? [y, node.value] : [app(node.fn, y), y];
    return shift(prompt(node.name), f.name, lambda(y.name, apps(f, operands)), node);
  });
}

/** Figure 3, which preserves steps but not types: ⌈dlet p = V in M⌉ = (reset p in (λz.λy.z) ⌈M⌉) ⌈V⌉. */
export function translateFigure3(term: Term): Term {
  return translate(term, promptSupply(term), (p, V, M) =>
    app(reset(p, app(lambda("z", lambda("y", variable("z"))), M)), V),
  );
}

/**
 * Figure 4, which preserves types too:
 * ⌈dlet p = V in M⌉ = reset q in ignore ((reset p in (λz.shift q as f in z) ⌈M⌉) ⌈V⌉), with q fresh.
 */
export function translateFigure4(term: Term, { auxiliary }: TranslationOptions = {}): Term {
  const fresh = promptSupply(term);
  // It is never called. Its body is stuck, and so has any type.
  const ignore = lambda("x", shift(fresh("never"), "f", voidValue));
  let count = 0;
  return translate(term, fresh, (p, V, M, site) => {
    const q = auxiliary?.(site) ?? fresh(`q${++count}`);
    return reset(q, app(ignore, app(reset(p, app(lambda("z", shift(q, "f", variable("z"))), M)), V)));
  });
}
