import {
  children,
  deep,
  flawInForm,
  float,
  isLaterNode,
  make,
  readNumber,
  withChildren,
  type Deep,
  type FormNode,
  type Origin,
  type Source,
  type Term,
  type TermDocument,
} from "@lamstep/terms/internal";
import { nodeTypes, validateDocument, validateNode, type Validator } from "../generated/validate.js";
import { integer } from "../lexical.js";
import { declaredForm, formNames, primitiveNames, primitiveNode, type ParseOptions } from "../options.js";
import { checked } from "../simple-forms.js";
import { checkNesting, invalid } from "../source.js";
import { nearest, requireClosed } from "../unbound.js";
import { parseJson, type Place } from "./parse.js";

function suggestion(word: unknown, candidates: readonly string[]): string {
  const near = typeof word === "string" ? nearest(word, candidates) : undefined;
  return near === undefined ? "" : `; did you mean "${near}"?`;
}

/** ajv's first complaint, in plainer words. */
function complaint({ errors }: Validator): { path: string; text: string } {
  const { instancePath: path = "", keyword, params = {}, message = "is not valid" } = errors?.[0] ?? {};
  if (keyword === "discriminator") {
    const { tagValue } = params;
    return {
      path,
      text:
        typeof tagValue === "string"
          ? `has the unknown type "${tagValue}"${suggestion(tagValue, nodeTypes)}`
          : 'must have a "type" that is a string',
    };
  }
  if (keyword === "additionalProperties")
    return { path, text: `has the unknown property "${String(params.additionalProperty)}"` };
  if (path === "/version") return { path, text: "must be 1 or 2, the formats that this release reads" };
  if (errors?.at(-1)?.keyword === "anyOf") {
    if (params.type === "number") return { path, text: 'must be a number, "+inf.0", "-inf.0", "+nan.0" or "-0.0"' };
    return { path, text: `must be an integer${path === "/denominator" ? " of 2 or more" : ""}, or a string of digits` };
  }
  if (keyword !== "pattern") return { path, text: message };
  return { path, text: path === "/value" ? "must be one character" : "must not be empty" };
}

function pointer(value: object | undefined, places: ReadonlyMap<object, Place>): string {
  const keys: Place["key"][] = [];
  for (let place = value && places.get(value); place?.parent; place = places.get(place.parent)) keys.push(place.key);
  const shown = keys.length > 24 ? [...keys.slice(0, 12), "…", ...keys.slice(-12)] : keys;
  return shown.reduceRight<string>((path, key) => `${path}/${key}`, "");
}

function declared(raw: FormNode, place: () => string, origin: Origin, options: ParseOptions): Term {
  const node = { ...raw, declaration: declaredForm(raw.name, options) };
  const flaw = node.declaration
    ? flawInForm(node)
    : `the form "${raw.name}" is not declared${suggestion(raw.name, formNames(options))}`;
  if (flaw) throw invalid(`${place()}: ${flaw}`, origin);
  return make(node, origin);
}

export function readJson(source: Source, options: ParseOptions): Term {
  const { value, places } = parseJson(source);
  const document = value as unknown as TermDocument;
  const originOf = (object: unknown): Origin => places.get(object as object)?.origin ?? { source, offset: 0 };

  function validate(validator: Validator, object: unknown): void {
    if (validator(object)) return;
    const { path, text } = complaint(validator);
    const bare = object === value && typeof value === "object" && value !== null && "type" in value;
    const reason = bare
      ? 'a term must be wrapped in a document: {"version": 1, "term": …}'
      : `${pointer(object as object, places) + path || "the document"} ${text}`;
    throw invalid(reason, originOf(object));
  }

  // The schema is checked one node at a time, so `raw` is known to be a Term only as deep as its own fields.
  function* convert(raw: Term, depth: number, parent?: Term, isApplied = false): Deep<Term> {
    const origin = originOf(raw);
    checkNesting(depth, origin);
    validate(validateNode, raw);
    if (isLaterNode(raw) && document.version < 2)
      throw invalid(`${pointer(raw, places)} is a ${raw.type}, which needs "version": 2`, origin);
    if (raw.type === "scope" && parent?.type !== "form" && parent?.type !== "scope")
      throw invalid(`${pointer(raw, places)} is a scope, which must be a part of a form`, origin);
    if (raw.type === "int") return integer(String(raw.value), origin);
    if (raw.type === "float") {
      const written = raw.value as number | string;
      return (typeof written === "string" ? readNumber(written, origin) : undefined) ?? float(raw.value, origin);
    }
    if (raw.type === "ratio") {
      const part = (written: number | bigint): number | bigint => integer(String(written), origin).value;
      const [numerator, denominator] = [part(raw.numerator), part(raw.denominator)];
      return checked(make({ type: "ratio", numerator, denominator }, origin), origin);
    }
    const inner: Term[] = [];
    for (const child of children(raw)) {
      // A list is flat however long it is, and so is a `begin`, which is ((λ_.REST) FIRST) or ((σx.REST) FIRST).
      const goesOn = raw.type === "app" && child === raw.fn && (child.type === "lambda" || child.type === "sigma");
      const isFlat = goesOn || isApplied || raw.type === "scope" || (raw.type === "pair" && child === raw.cdr);
      inner.push(yield convert(child, isFlat ? depth : depth + 1, raw, goesOn));
    }
    if (raw.type === "form") return declared({ ...raw, parts: inner }, () => pointer(raw, places), origin, options);
    if (raw.type !== "prim") return checked(withChildren(make(raw, origin), inner), origin);
    const node = primitiveNode(raw.name, options, origin, inner);
    if (node) return checked(node, origin);
    throw invalid(
      `${pointer(raw, places)}/name is not a primitive: "${raw.name}"${suggestion(raw.name, primitiveNames(options))}`,
      origin,
    );
  }

  validate(validateDocument, value);
  const term = deep(convert(document.term, 1));
  if (!options.open) requireClosed(term, []);
  return term;
}
