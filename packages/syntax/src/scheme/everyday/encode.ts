// From an expanded program to a term of the papers' own forms. Each step does nothing to a program that does not need it.
import {
  apps,
  findInCode,
  fold,
  isLiteralData,
  withChildren,
  type Memo,
  type Origin,
  type Term,
} from "@lamstep/terms/internal";
import { defaultPrompt } from "../paper-forms.js";
import { noteOf, placeOf } from "../notes.js";
import type { Scope } from "../scope.js";
import { warnOfArities } from "./arity.js";
import { conventionOf, followConvention, type Setting } from "./calls.js";
import { settleDefaults, withParameters } from "./defaults.js";
import { analyse, type Flow } from "./flow.js";
import { Literals, mutableStandIns, throughCopies } from "./mutable.js";
import { numbersIn, withNumbers } from "./numbers.js";
import { promoteOperators } from "./operators.js";

/** The functions of the library that Racket has another way, each under its name after "%racket-". */
const racketFunctions = ["number->string", "remove", "%blank", "%display", "%write", "%displayed", "%written"];

/** The same for primitives on floats: in Racket a product with an exact zero is exact, and so are (exp 0) and (log 1). */
const racketPrimitives = ["*", "/", "exp", "log"];

/** Links the outer library, and analyses the result. Each change to the program may call for more of both. */
function linkAndAnalyse(expanded: Term, scope: Scope, hasIdentity: boolean): { linked: Term; flow: Flow } {
  const { library, dialect, wants } = scope.program;
  let program = withNumbers(expanded, library, dialect.host === "racket");
  if (hasIdentity) library.variants.set("list?", "%finite-list?");
  for (let settled = false; ;) {
    const linked = library.link(withParameters(program, scope), "outer", wants.callCc);
    const flow = analyse(linked);
    let next = promoteOperators(program, flow, library, hasIdentity);
    if (next === program && !settled) [next, settled] = [settleDefaults(program, flow, scope), true];
    if (next === program) return { linked, flow };
    program = next;
  }
}

export function encode(expanded: Term, scope: Scope, start: Origin): Term {
  const { library, options, dialect, wants, warn, taken } = scope.program;
  const { variants } = library;
  const isRacket = dialect.host === "racket";
  const exact = options.exactArity ?? false;
  const mutable = wants.mutableData ?? (options.identity ? { ...start, wants: "identity for eq?" } : undefined);
  if (isRacket) for (const name of racketFunctions) variants.set(name, `%racket-${name.replace("%", "")}`);
  const { linked, flow } = linkAndAnalyse(expanded, scope, mutable !== undefined);
  warnOfArities(flow, exact, warn);
  if (
    isRacket &&
    wants.callCc &&
    findInCode(expanded, (node) => node.type === "reset" && node.prompt === defaultPrompt)
  )
    warn("here a continuation of call/cc reaches past any reset, as in Guile; in Racket it stops there", wants.callCc);

  const livePairs =
    mutable !== undefined && (flow.comparesData || library.uses("set-car!") || library.uses("set-cdr!"));
  if (!mutable) variants.set("%freeze", "%same");
  if (!livePairs)
    variants
      .set("%live-list", "%same")
      .set("%plain-list", "%proper")
      .set("%cons", "%plain-cons")
      .set("%car", "%plain-car")
      .set("%cdr", "%plain-cdr");
  const standIns = new Map(mutable ? mutableStandIns(livePairs) : []);
  if (isRacket) standIns.set("display", "%display").set("write", "%write");
  if (isRacket && numbersIn(linked) === "floats")
    for (const name of racketPrimitives) standIns.set(name, `%racket-${name}`);
  const convention = conventionOf(flow, { exact, identity: mutable !== undefined });
  const own = convention.callees.size > 0 && findInCode(expanded, ({ type }) => type === "form");
  if (own && own.type === "form")
    warn(`this program's calls are encoded, and one that ${own.name} has a hand in may be misread`, placeOf(own));
  if (standIns.size + convention.callees.size + convention.sites.size === 0) return library.link(linked, "inner");

  const setting: Setting = { inner: (name, origin = start) => library.refer(name, origin), livePairs };
  const literals = new Literals(taken, setting);
  function standIn(node: Term): Term | undefined {
    if (node.type !== "prim") return mutable && literals.hoist(node);
    if ("host" in node) return mutable && throughCopies(node, setting);
    const name = standIns.get(node.name);
    const note = noteOf(node);
    if (name === undefined || flow.onConstants.has(node)) return undefined;
    const place = placeOf(node) ?? start;
    return apps(library.refer(name, place, note?.kind === "built-in" ? note.call : undefined), node.args, place);
  }
  // Literal data is not entered, though the whole of it may have a stand-in.
  const done = new Map<Term, Term>();
  const memo: Memo<Term> = {
    get(node) {
      if (isLiteralData(node) && !done.has(node)) done.set(node, standIn(node) ?? node);
      return done.get(node);
    },
    set: (node, result) => done.set(node, result),
  };
  const combine = (original: Term, next: Term[]): Term => {
    const node = withChildren(original, next);
    return followConvention(original, standIn(node) ?? node, convention, setting);
  };
  const encoded = fold(linked, combine, memo);
  return library.link(mutable ? literals.around(encoded, start) : encoded, "inner", mutable);
}
