import { prim, primitives, type Form, type Origin, type Primitive, type Term } from "@lamstep/terms/internal";

/** The three ways to write a term. */
export type Notation = "scheme" | "paper" | "json";

/** How to read a program. */
export interface ParseOptions {
  /** Default: by the extension of `file`, or else by the content. */
  readonly syntax?: Notation;
  /** The name that errors give the source. Default: "<text>". */
  readonly file?: string;
  /** Accept free variables. Default: false. */
  readonly open?: boolean;
  /** In Scheme, make a call with the wrong number of arguments stuck, and not a curried one. Default: false. */
  readonly exactArity?: boolean;
  /**
   * In Scheme, give pairs and procedures an identity for `eq?`, as a program with mutable data has anyway. The term then
   * needs a machine with assignment. Default: false.
   */
  readonly identity?: boolean;
  /** Primitives of the host program, in addition to the built-in ones. */
  readonly primitives?: readonly Primitive[];
  /** Forms of your own, as `defineForm` makes them. */
  readonly forms?: readonly Form[];
}

/** What only the command line asks of the readers, once a run has shown the need. */
export interface ReaderOptions extends ParseOptions {
  /** Built-in names that the file defines, but whose built-in meaning the functions before that definition need. */
  readonly usedEarly?: readonly string[];
}

/** The node for the primitive of a name, the host's before the built-in one. */
export function primitiveNode(
  name: string,
  options: ParseOptions,
  origin?: Origin,
  args: readonly Term[] = [],
): Term | undefined {
  const host = options.primitives?.find((primitive) => primitive.name === name);
  if (host) return prim(host, args, origin);
  const builtIn = primitives.get(name);
  return builtIn && prim(builtIn.name, args, origin);
}

export function primitiveNames(options: ParseOptions): string[] {
  return [...(options.primitives ?? []).map(({ name }) => name), ...primitives.keys()].filter(
    (name) => !name.startsWith("%"),
  );
}

/** The declared form of a name. */
export const declaredForm = (name: string | undefined, { forms }: ParseOptions): Form | undefined =>
  forms?.find((form) => form.name === name);

export const formNames = ({ forms = [] }: ParseOptions): string[] => forms.map(({ name }) => name);
