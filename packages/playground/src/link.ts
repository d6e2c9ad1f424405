// The view that an address stands for. People keep these links, so a field may be added but never changed.
import type { Notation } from "@lamstep/syntax";

export const tabs = ["steps", "graph", "theorems"] as const;

/** A program as it was typed. With no `syntax` its content decides. */
export interface Program {
  readonly text: string;
  readonly syntax?: Notation;
  /** Whether it may have free variables, as a counterexample may. */
  readonly open?: boolean;
}

/** A program that almost any machine takes. */
export const simplest: Program = { text: "((lambda (x) x) (lambda (y) y))" };

export interface Link {
  readonly program: Program;
  /** Some may be of a module that this page does not have. They stay in the link, for a page that has it. */
  readonly machines: readonly string[];
  readonly step: number;
  readonly tab: (typeof tabs)[number];
  readonly hideBookkeeping: boolean;
  /** Whether a program in Scheme is seen as written. A link that does not say is of the exact state. */
  readonly written: boolean;
  readonly quiz: boolean;
  /** The compact form for an iframe, which cannot be edited. */
  readonly embed: boolean;
  /** The id of the refuted statement that the program is a witness against, or "". */
  readonly refutes: string;
  /** The machine of the reduction graph, and the steps chosen in it, each a position among the successors. */
  readonly graph: string;
  readonly choices: readonly number[];
  /** Set if the graph is that of a calculus as its paper has it, and not repaired. */
  readonly calculus?: "printed";
  readonly statement: string;
}

export const defaults = {
  machines: ["cesk", "cs"],
  step: 0,
  tab: "steps",
  hideBookkeeping: false,
  written: false,
  quiz: false,
  embed: false,
  refutes: "",
  graph: "futures",
  choices: [],
  statement: "felleisen-friedman/theorem-2.1",
} as const;

export function toHash(link: Link): string {
  const { program, machines, step, tab, hideBookkeeping, graph, choices, calculus, statement } = link;
  const fields = {
    v: "1",
    machines: machines.join(),
    step: String(step),
    tab: tab === defaults.tab ? "" : tab,
    hide: hideBookkeeping ? "1" : "",
    written: link.written ? "1" : "",
    quiz: link.quiz ? "1" : "",
    embed: link.embed ? "1" : "",
    refutes: link.refutes,
    graph: tab === "graph" ? graph : "",
    choices: choices.join(),
    calculus: calculus ?? "",
    statement: tab === "theorems" ? statement : "",
    syntax: program.syntax ?? "",
    open: program.open ? "1" : "",
  };
  const parameters = new URLSearchParams([
    ...Object.entries(fields).filter(([, value]) => value !== ""),
    ["program", program.text],
  ]);
  return `#${parameters.toString().replaceAll("%2C", ",")}`;
}

const mostNamed = 20;

const natural = (text: string | null): number => (text !== null && /^\d{1,9}$/.test(text) ? Number(text) : 0);

/**
 * The view of an address, if it has a program. Any other field that is missing or damaged takes its default, which
 * for the graph and the statement is in `usual`.
 */
export function fromHash(hash: string, usual: Pick<Link, "graph" | "statement"> = defaults): Link | undefined {
  const fields = new URLSearchParams(hash.replace(/^#/, ""));
  const text = fields.get("program");
  if (text === null) return undefined;
  const listed = (name: string): string[] => (fields.get(name) ?? "").split(",").filter(Boolean);
  const machines = [...new Set(listed("machines"))].slice(0, mostNamed);
  return {
    program: {
      text,
      syntax: (["scheme", "paper", "json"] as const).find((syntax) => syntax === fields.get("syntax")),
      open: fields.get("open") === "1",
    },
    machines: machines.length > 0 ? machines : defaults.machines,
    step: natural(fields.get("step")),
    tab: tabs.find((tab) => tab === fields.get("tab")) ?? defaults.tab,
    hideBookkeeping: fields.get("hide") === "1",
    written: fields.get("written") === "1",
    quiz: fields.get("quiz") === "1",
    embed: fields.get("embed") === "1",
    refutes: fields.get("refutes") ?? "",
    graph: fields.get("graph") || usual.graph,
    choices: listed("choices").map(natural),
    ...(fields.get("calculus") === "printed" && { calculus: "printed" }),
    statement: fields.get("statement") ?? usual.statement,
  };
}

/** The machines of a link that a page can show. */
export function machinesIn(named: readonly string[], known: readonly { readonly id: string }[]): readonly string[] {
  const found = named.filter((id) => known.some((machine) => machine.id === id)).slice(0, 4);
  return found.length > 0 ? found : defaults.machines;
}
