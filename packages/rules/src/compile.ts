// Compiles a machine's rules into one function, which tries them all at one place.
import type { Step } from "@lamstep/core";
import { at, type Term } from "@lamstep/terms/internal";
import { Compiler, Scope, type HostFunction } from "./clauses.js";
import { all, Code } from "./code.js";
import type { Context, Descent } from "./contexts.js";
import { climbOf, depthOf, focusOf, innermost, type Climb, type Plug } from "./focus.js";
import type { Grammar, Pattern } from "./grammar.js";
import { stateHead } from "./heads.js";
import { checkBinders, movesUnderBinder } from "./hygiene.js";
import type { Clause } from "./notation.js";
import { runtimeWith, type Notes } from "./runtime.js";
import { atomsOf, classes, isWithin, knownPart, node, overlaps, type Atom, type Shape } from "./shapes.js";

/** The components of a state. Where the rules begin with a context, that component is `context[part]`. */
export interface RuleState {
  readonly parts: readonly Term[];
  readonly context: Context;
}

/** How the component at `index` is searched. */
export interface Focusing {
  readonly index: number;
  readonly descend: Descent;
  /** How many nodes deep the patterns look. */
  readonly reach: number;
  /** Whether a rule that looks through a second context may end at this term. */
  readonly isFarReaching: (focus: Term) => boolean;
}

export type Steps = readonly Step<RuleState>[];

export interface Compiled {
  /** `found`, and each step that a rule takes with `context[focus]` as the focused component, if there is one. */
  readonly attempt: (state: RuleState, found: Steps, context?: Context, focus?: Term) => Steps;
  readonly load: (program: Term) => RuleState | undefined;
  readonly answer: (state: RuleState) => Term | undefined;
  readonly functions: ReadonlyMap<string, (...args: Term[]) => Term | undefined>;
  readonly focusing: Focusing | undefined;
  /** The component in which the rules look for a redex. */
  readonly active: number;
  /** Whether bound names must be made different before a rule is tried. */
  readonly renames: boolean;
  readonly notes: Notes;
}

type Case = Clause<Pattern> & { readonly from: readonly Pattern[]; readonly to: readonly Pattern[] };

export function compile(
  grammar: Grammar,
  clauses: readonly Clause[],
  hosts: ReadonlyMap<string, HostFunction>,
): Compiled {
  const code = new Code();
  const compiler = new Compiler(
    code,
    grammar,
    clauses.filter(({ kind }) => kind === "equation"),
    hosts,
  );
  const states = atomsOf(grammar.states);
  const named = (test: (name: string) => boolean): Clause[] =>
    clauses.filter(({ kind, name }) => kind === "rule" && test(name));
  function checkSize(size: number, line: Clause): void {
    if (grammar.labels[size] === undefined)
      throw line.wrong(
        `no state has ${size} component${size > 1 ? "s" : ""}; a line such as "state ::= ⟨M, K⟩" says what they have`,
      );
  }
  const caseOf = (clause: Clause): Case => {
    const [left, right] = [grammar.state(at(clause.left, 0), clause), grammar.state(clause.right, clause)];
    for (const { parts } of clause.name === "load" ? [right] : [left, right]) checkSize(parts.length, clause);
    return { ...compiler.resolved(clause, [left], right), from: left.parts, to: right.parts };
  };
  const cases = named((name) => name !== "load" && name !== "answer").map(caseOf);
  const focus = focusOf(
    grammar,
    cases.map(({ from }) => from),
  );
  const searches = cases.map(({ from }) => from.findIndex(({ kind }) => kind === "plug"));
  const active = focus?.index ?? searches.find((index) => index >= 0) ?? 0;
  const contexts = focus && grammar.contexts.get(focus.sort);
  const descent = focus && contexts && code.descent(focus.sort.key, contexts, atomsOf(focus.terms));
  const inFocus = (parts: readonly Pattern[]): Plug | undefined => {
    const part = focus && parts[focus.index];
    return part?.kind === "plug" && part.sort === focus?.sort ? part : undefined;
  };
  const shapeOf = (parts: readonly Pattern[]): Shape =>
    node(
      stateHead(parts.length),
      parts.map((part) => compiler.shapeOf(part)),
    );
  const focused = (parts: readonly Pattern[]): readonly Pattern[] => {
    const part = inFocus(parts);
    return part && focus ? parts.with(focus.index, part.inner) : parts;
  };

  /** Builds the state on the right, and checks as much of it as is not sure to be in the grammar. */
  function arrive(scope: Scope, line: Case, context = "context"): string {
    const [left, right] = [inFocus(line.from), inFocus(line.to)];
    const stays = left !== undefined && left.name === right?.name;
    const parts = stays ? focused(line.to) : line.to;
    const built = parts.map((part) => scope.build(part));
    const shape = shapeOf(parts);
    if (!overlaps(shape, grammar.states)) throw line.wrong("the right side is outside the grammar");
    const state = scope.keep(`{ parts: [${built.join(", ")}], context: ${stays ? context : "null"} }`);
    const test = code.test(grammar.states, state, atomsOf(shape));
    if (test !== "true") scope.block.add(`if (!(${test})) outside(${code.constant(line)}, ${state}.parts);`);
    return state;
  }

  function climbFor({ from }: Case): Climb | undefined {
    const context = inFocus(from);
    return context && climbOf(grammar, context.sort, context.inner, (part) => compiler.shapeOf(part));
  }

  /** Tries each frame round the focus, for as long as those that it has passed make the inner context. */
  function ascend(scope: Scope, { plug, around, path, frames }: Climb): void {
    const known = descent?.known ?? [];
    const isAt = (way: readonly number[]): string => `frame.path === ${code.constant(way)}`;
    const passes = frames.map((frame) => all([isAt(frame.path), code.test(frame.shape, "frame.node", known)]));
    scope.block.open(
      `for (let frame = context; frame !== null; frame = ${passes.join(" || ") || "false"} ? frame.outer : null)`,
    );
    scope.block.when(isAt(path));
    scope.match([[around, "frame.node", known]]);
    scope.bindContext(plug.name, "context", "frame");
  }

  function rule(line: Case): string {
    const scope = new Scope(compiler, line);
    const [context, parts] = [inFocus(line.from), focused(line.from)];
    const head = stateHead(parts.length);
    const known = (i: number): readonly Atom[] =>
      context && descent && i === focus.index ? descent.known : knownPart(states, head, i);
    if (!parts.every((part, i) => known(i).some((atom) => overlaps(compiler.shapeOf(part), atom))))
      throw line.wrong("the left side is outside the grammar, so it would never apply");
    if (states.length > 1) scope.block.when(head.test("state"));
    if (focus && !context) scope.block.when("context === null");
    const climb = climbFor(line);
    const here = (part: Pattern, i: number): Pattern => (climb && i === focus?.index ? climb.plug.inner : part);
    scope.match(parts.map((part, i) => [here(part, i), i === focus?.index ? "focus" : `p${i}`, known(i)]));
    if (climb) ascend(scope, climb);
    const outer = climb ? "frame.outer" : "context";
    if (context) scope.bindContext(context.name, outer);
    const mayPrint = /\S\(/.test(line.text);
    if (mayPrint) scope.block.add("notes.output = undefined;");
    scope.conditions(line.conditions);
    const fields = `kind: "step", rule: ${JSON.stringify(line.name)}, state: ${arrive(scope, line, outer)}`;
    const step = scope.keep(
      `${mayPrint ? `notes.output !== undefined ? { ${fields}, output: notes.output } : ` : ""}{ ${fields} }`,
    );
    const searched = line.from[active];
    const place = searched?.kind === "plug" ? scope.bound.get(searched.name)?.context : undefined;
    if (!focus) scope.block.add(`notes.places?.push(${place ?? "null"});`);
    scope.block.add(`found = found.length === 0 ? [${step}] : [...found, ${step}];`);
    return scope.block.text;
  }

  const components = Array.from({ length: grammar.labels.length - 1 }, (_, i) => `p${i} = state.parts[${i}]`);
  const attempt = code.function("attempt", "state, found, context, focus", () =>
    [`const ${components.join(", ")};`, ...cases.map(rule), "return found;"].join("\n"),
  );
  const load = code.function("load", "program", () => {
    const lines = named((name) => name === "load").map((clause) => {
      const [scope, line] = [new Scope(compiler, clause), caseOf(clause)];
      scope.match([[at(line.from, 0), "program", atomsOf(grammar.programs)]]);
      scope.conditions(line.conditions);
      scope.block.add(`return ${arrive(scope, line)};`);
      return scope.block.text;
    });
    return lines.join("\n") || "return { parts: [program], context: null };";
  });
  for (const line of cases) checkBinders(grammar, line);
  // A mistake in a context is reported even if no rule uses it.
  for (const sort of grammar.contextRows.keys()) compiler.splits(sort, "t", [classes.any]);
  const endings = named((name) => name === "answer").map((clause) => {
    const left = grammar.state(at(clause.left, 0), clause);
    if (!overlaps(compiler.shapeOf(left), grammar.states)) throw clause.wrong("the left side is outside the grammar");
    return compiler.resolved(clause, [left], grammar.resolve(clause.right, clause));
  });
  const answer = compiler.equations("answer:", endings, [states]);
  const functions = [...compiler.functions].map(([name, { clauses: own }]) => {
    const known = at(own, 0).left.map(() => [classes.any]);
    return `[${JSON.stringify(name)}, ${compiler.equations(name, own, known)}]`;
  });

  const patterns = focus ? cases.map((line) => climbFor(line)?.plug.inner ?? at(focused(line.from), focus.index)) : [];
  const ends = patterns.flatMap(innermost).map((end) => code.test(compiler.shapeOf(end), "t", descent?.known ?? []));
  const focusing =
    descent &&
    `{ index: ${focus.index}, descend: ${descent.name}, reach: ${Math.max(1, ...patterns.map(depthOf))},
       isFarReaching: (t) => ${ends.join(" || ") || "false"} }`;
  const result = `{ attempt: ${attempt}, load: ${load}, answer: ${answer}, functions: new Map([${functions.join(", ")}]),
    focusing: ${focusing ?? "undefined"}, active: ${active}, renames: ${cases.some((line) => movesUnderBinder(grammar, line))}, notes }`;
  return code.link(runtimeWith({ faults: undefined, output: undefined, places: undefined }), result) as Compiled;
}

/** Whether a program is a first state as it is. */
export const needsNoLoad = (grammar: Grammar): boolean =>
  isWithin(node(stateHead(1), [grammar.programs]), grammar.states);
