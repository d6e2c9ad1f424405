// The files of a user's module, made fit for a browser. A worker has no import map, so each import is given an address.
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { isBuiltin } from "node:module";
import { basename, dirname, extname, join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { nearest } from "@lamstep/syntax/internal";
import { messageOf } from "@lamstep/terms/internal";
import { getLineInfo, parse, type AnyNode, type Program } from "acorn";
import { UsageError } from "./status.js";

const isNode = (value: unknown): value is AnyNode =>
  typeof value === "object" && value !== null && "type" in value && "start" in value;

function nodesOf(program: Program): AnyNode[] {
  const nodes: AnyNode[] = [program];
  for (const node of nodes) for (const part of Object.values(node).flat()) if (isNode(part)) nodes.push(part);
  return nodes.sort((a, b) => a.start - b.start);
}

const isNamed = (node: AnyNode, name: string): boolean => node.type === "Identifier" && node.name === name;

const isCommonJs = (node: AnyNode): boolean =>
  node.type === "CallExpression"
    ? isNamed(node.callee, "require")
    : node.type === "MemberExpression" &&
      (isNamed(node.object, "exports") || (isNamed(node.object, "module") && isNamed(node.property, "exports")));

/** The text of a specifier, unless it is computed. */
function textOf(source: AnyNode): string | undefined {
  if (source.type === "TemplateLiteral" && source.expressions.length === 0)
    return source.quasis[0]?.value.cooked ?? undefined;
  return source.type === "Literal" && typeof source.value === "string" ? source.value : undefined;
}

const commonJs = "is CommonJS, which a browser cannot load; write it with import and export, in an .mjs file";

/** Why a browser cannot load a file, as far as its name says. */
function flawInFile(path: string, asJson: boolean): string | undefined {
  if (!existsSync(path)) return "does not exist";
  if (!statSync(path).isFile()) return "is not a file";
  const extension = extname(path).toLowerCase();
  if (extension === ".json") return asJson ? undefined : 'is JSON, which a module imports with { type: "json" }';
  if (extension === ".cjs") return commonJs;
  if (/^\.[cm]?ts$/.test(extension)) return "is TypeScript, which must be compiled first";
  return /^\.m?js$/.test(extension) ? undefined : "is not an .mjs, .js or .json file";
}

/** Some modules, and all that they import by relative paths. A file that two of them import is there once. */
export class ModuleFiles {
  /** The text of each file, by an address that tells nothing of where it is on disk: a number, and its name. */
  readonly texts = new Map<string, string>();
  readonly #addresses = new Map<string, string>();
  readonly #libraries: readonly string[];

  /** `libraries` are the names of the packages of lamstep that the page has. */
  constructor(libraries: readonly string[]) {
    this.#libraries = libraries;
  }

  /**
   * Adds a module, and gives its address.
   * @throws `UsageError`, having added nothing, if the module cannot work in a browser.
   */
  add(path: string): string {
    const flaw = existsSync(path) ? flawInFile(path, false) : "there is no such file";
    if (flaw) throw new UsageError(`${path}: ${existsSync(path) ? "it " : ""}${flaw}`);
    const before = this.#addresses.size;
    try {
      return this.#file(realpathSync(path), path);
    } catch (error) {
      for (const [file, address] of [...this.#addresses].slice(before)) {
        this.#addresses.delete(file);
        this.texts.delete(address);
      }
      throw error instanceof UsageError ? error : new UsageError(`${path}: ${messageOf(error)}`);
    }
  }

  /** `name` is what messages call it. */
  #file(file: string, name: string): string {
    let address = this.#addresses.get(file);
    if (address !== undefined) return address;
    this.#addresses.set(file, (address = `${this.#addresses.size}/${basename(file).replace(/[^\w.-]/g, "_")}`));
    const text = readFileSync(file, "utf8");
    this.texts.set(address, /\.json$/i.test(file) ? text : this.#rewritten(text, file, name));
    return address;
  }

  #rewritten(text: string, file: string, name: string): string {
    function fault(offset: number, reason: string): UsageError {
      const { line, column } = getLineInfo(text, offset);
      return new UsageError(`${name}:${line}:${column + 1}: ${reason}`);
    }
    let nodes: AnyNode[];
    try {
      nodes = nodesOf(parse(text, { ecmaVersion: "latest", sourceType: "module" }));
    } catch (error) {
      throw fault((error as { pos?: number }).pos ?? 0, String(error).replace(/ \(\d+:\d+\)$/, ""));
    }
    const old = nodes.some(({ type }) => /^(Import|Export).*Declaration$/.test(type))
      ? undefined
      : nodes.find(isCommonJs);
    if (old) throw fault(old.start, `this ${commonJs}`);

    let [result, done] = ["", 0];
    for (const node of nodes) {
      if (!("source" in node && node.source)) continue;
      const { start, end } = node.source;
      const specifier = textOf(node.source);
      if (specifier === undefined)
        throw fault(start, "this import is computed, so play cannot tell which file to serve");
      const refusal = (reason: string): UsageError => fault(start, `${JSON.stringify(specifier)} ${reason}`);
      let address: string;
      if (/^\.\.?(\/|$)/.test(specifier)) {
        const path = fileURLToPath(new URL(specifier, pathToFileURL(file)));
        const flaw = flawInFile(path, "options" in node ? node.options !== null : node.attributes.length > 0);
        if (flaw) throw refusal(flaw);
        address = `../${this.#file(realpathSync(path), join(dirname(name), relative(dirname(file), path)))}`;
      } else address = this.#library(specifier, refusal);
      result += text.slice(done, start) + JSON.stringify(address);
      done = end;
    }
    return result + text.slice(done);
  }

  #library(specifier: string, refusal: (reason: string) => UsageError): string {
    const [, name] = /^@?lamstep\/(.*)$/s.exec(specifier) ?? [];
    if (name !== undefined && this.#libraries.includes(name)) return `/lamstep/${name}.js`;
    const near = name && nearest(name, this.#libraries);
    throw refusal(
      isBuiltin(specifier)
        ? "is a part of Node, which a browser lacks"
        : name === undefined
          ? "cannot be imported in the page, which has only lamstep/NAME and files named by a relative path"
          : `is not in the page${near ? `; did you mean lamstep/${near}?` : ""}\nIt has ${this.#libraries.join(", ")}.`,
    );
  }
}
