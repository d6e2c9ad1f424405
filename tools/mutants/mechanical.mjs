// @ts-check
// Faults that nobody chose: every small change of three kinds to the syntax tree of the rules, the translations,
// lowering and substitution. Only changes that a type checker would let through are made, since the others are easy.
import { join, relative } from "node:path";
import ts from "typescript";
import { root } from "../workspace.mjs";
import { digest } from "./mutant.mjs";

/** @typedef {import("./mutant.mjs").Mutant} Mutant */

/** @param {string} file */
const isSubject = (file) =>
  /^machines\/[^/]+\/src\/(rules|translations|exceptions)\.ts$/.test(file) ||
  /^packages\/terms\/src\/(lower\/.*|everyday\/(order|store)|substitute|plan|labels)\.ts$/.test(file);

const { SyntaxKind: K } = ts;
const ordered = [K.LessThanToken, K.LessThanEqualsToken, K.GreaterThanToken, K.GreaterThanEqualsToken, K.MinusToken];
const equalities = [K.EqualsEqualsEqualsToken, K.ExclamationEqualsEqualsToken];
const connectives = [K.AmpersandAmpersandToken, K.BarBarToken];

/** Code that only words a message or says where a term was written, neither of which is a verdict's business. @param {ts.Node} node */
function isCosmetic(node) {
  if (ts.isThrowStatement(node) || ts.isImportDeclaration(node) || ts.isTypeNode(node)) return true;
  if (ts.isVariableDeclaration(node)) return /^(rules|reason|origin)$/.test(node.name.getText());
  return ts.isCallExpression(node) && /^(stuck|rule|originOf|describe|reasons\.\w+)$/.test(node.expression.getText());
}

/**
 * Each change to one expression: its kind, and the new text.
 * @param {ts.Node} node
 * @param {ts.TypeChecker} checker
 * @returns {Generator<[kind: string, to: string], void>}
 */
function* changes(node, checker) {
  const { parent } = node;
  const text = node.getText();
  /** @param {ts.Node} part */
  const typeOf = (part) => checker.getTypeAtLocation(part);
  /** Whether one expression may stand in another's place. @param {ts.Expression} part @param {ts.Expression} place */
  const fits = (part, place) =>
    checker.isTypeAssignableTo(typeOf(part), checker.getContextualType(place) ?? typeOf(place));

  const isTest =
    (ts.isIfStatement(parent) && parent.expression === node) ||
    (ts.isConditionalExpression(parent) && parent.condition === node);
  if (isTest) yield ["condition flipped", `!(${text})`];
  if (isTest && ts.isIfStatement(parent) && !parent.elseStatement) yield ["condition dropped", "false"];
  if (ts.isBinaryExpression(node)) {
    const [left, operator, right] = [node.left.getText(), node.operatorToken, node.right.getText()];
    if (connectives.includes(operator.kind) && (typeOf(node).flags & ts.TypeFlags.BooleanLike) !== 0)
      for (const side of [left, right]) yield ["condition dropped", side];
    if (equalities.includes(operator.kind) && !isTest) yield ["condition flipped", `!(${text})`];
    if (ordered.includes(operator.kind)) yield ["operands swapped", `(${right}) ${operator.getText()} (${left})`];
  }
  if (!ts.isCallExpression(node) || ts.isOptionalChain(node) || node.arguments.some(ts.isSpreadElement)) return;
  // `make` only adds an origin and room for caches to a node, which is as good a term without them.
  if (node.expression.getText() === "make") return;
  const args = node.arguments;
  const isSymmetric = /^(Math\.(min|max)|alphaEqual|unionFlags|overlap)$/.test(node.expression.getText());
  for (const [i, a] of args.entries()) {
    if (!isCosmetic(a) && !ts.isExpressionStatement(parent) && fits(a, node))
      yield ["call replaced by its argument", a.getText()];
    const b = args[i + 1];
    if (b === undefined || isSymmetric || a.getText() === b.getText() || !fits(a, b) || !fits(b, a)) continue;
    const swapped = args.map((arg, j) => (j === i ? b : j === i + 1 ? a : arg).getText());
    yield ["operands swapped", `${node.expression.getText()}(${swapped.join(", ")})`];
  }
}

/** The name of the outermost declaration around a node. @param {ts.Node} node */
function placeOf(node) {
  let name = "";
  for (let outer = node; outer.parent; outer = outer.parent)
    if (
      (ts.isFunctionDeclaration(outer) || ts.isVariableDeclaration(outer) || ts.isClassDeclaration(outer)) &&
      outer.name
    )
      name = outer.name.getText();
  return name;
}

/** @param {string} text */
const oneLine = (text) => text.replace(/\s+/g, " ");

/**
 * Every mechanical fault in those of some files that are subjects.
 * @param {string[]} files Relative to the root.
 * @returns {Mutant[]}
 */
export function mechanicalMutants(files) {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent({ ...config, include: [], files: [] }, ts.sys, root);
  const subjects = files
    .filter(isSubject)
    .sort()
    .map((file) => join(root, file));
  const program = ts.createProgram(subjects, options);
  const checker = program.getTypeChecker();
  /** @type {Mutant[]} */
  const mutants = [];
  /** @type {Map<string, number>} */
  const seen = new Map();
  for (const source of subjects.flatMap((path) => program.getSourceFile(path) ?? [])) {
    const file = relative(root, source.fileName).replaceAll("\\", "/");
    /** @param {ts.Node} node */
    const visit = (node) => {
      if (isCosmetic(node)) return;
      for (const [kind, to] of ts.isExpression(node) ? changes(node, checker) : []) {
        const [start, end] = [node.getStart(), node.getEnd()];
        const line = source.getLineAndCharacterOfPosition(start).line + 1;
        const fault = `${kind}: ${oneLine(node.getText())} ⟹ ${oneLine(to)}`;
        const key = `${file} ${placeOf(node)} ${fault}`;
        const nth = seen.set(key, (seen.get(key) ?? 0) + 1).get(key);
        mutants.push({ id: digest(`${key} ${nth}`), fault, file, line, start, end, to: `(${to})` });
      }
      ts.forEachChild(node, visit);
    };
    ts.forEachChild(source, visit);
  }
  return mutants;
}
