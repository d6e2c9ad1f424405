import { primitiveOf } from "./delta.js";
import { exact, fractionOf } from "./everyday/numbers.js";
import type { Term } from "./generated/term.js";

function repeated(rows: readonly { readonly name: string }[]): string | undefined {
  const seen = new Set<string>();
  return rows.find(({ name }) => seen.size === seen.add(name).size)?.name;
}

/** What is wrong with one node, beyond what the schema can say. It does not look inside the children. */
export function flawOf(node: Term): string | undefined {
  switch (node.type) {
    case "letrec":
    case "rec":
    case "heap": {
      const name = repeated(node.bindings);
      return name && `${name} is defined twice`;
    }
    case "record": {
      const name = repeated(node.fields);
      return name && `the field ${name} is given twice`;
    }
    case "sigma":
    case "delabel":
      return ["var", "location", "labelled", "elided"].includes(node.target.type)
        ? undefined
        : `the target of ${node.type} must be a variable`;
    case "ratio": {
      const lowest = node.denominator > 1 && exact(...fractionOf(node));
      return lowest && lowest.type === "ratio" && lowest.denominator === node.denominator
        ? undefined
        : "a ratio must be in lowest terms, with a denominator of 2 or more";
    }
    case "prim": {
      const arity = primitiveOf(node)?.arity;
      if (arity === undefined) return `there is no primitive ${node.name}`;
      return node.args.length < arity
        ? undefined
        : `the primitive ${node.name} can hold at most ${arity - 1} arguments`;
    }
    default:
      return undefined;
  }
}
