// Turns a state as it is shown back into a program, from its text and the definitions of the functions that it names.
// It knows what the manual says of the notation, and nothing of how the view is made.

/** Thrown for a state that leaves out the library's part of the context, and so cannot be run. */
export class Partial extends Error {}

const words = (text, change) => text.replace(/[^\s()[\]']+/g, change);
const textOf = (code) => code.text ?? code.open + code.items.map(textOf).join(" ") + code.close;
const variableOf = (cell) => cell.replace(/@\d+$|[⁰¹²³⁴⁵⁶⁷⁸⁹]+$|_\d+$/, "");

export function rebuild({ components }, { functions, globals }) {
  const part = (...roles) => components.find(({ role }) => roles.includes(role));
  const cells = new Map();
  const defined = new Set();
  const memory = part("store", "heap")?.entries ?? [];
  const dummies = new Set(memory.filter(({ note }) => note === "dummy").map(({ key }) => key));
  const nameOf = (cell) =>
    globals.has(variableOf(cell)) || dummies.has(cell) ? variableOf(cell) : cell.replace(/^@/, "block@");
  const renamed = (text, names) =>
    words(text, (word) => nameOf(names.find((cell) => variableOf(cell) === word) ?? word));
  /** The bindings that the `pop`s still to be met will take off, oldest first. */
  let bindings = (part("bindings")?.entries ?? []).map(({ key, code }) => `(${key} ${textOf(code)})`).reverse();
  const stacks = new Map(part("cells")?.entries.map(({ key, code }) => [key, code.items?.map(textOf) ?? []]));

  const unlabelled = (word) =>
    /[⁰¹²³⁴⁵⁶⁷⁸⁹]$/.test(word) && functions.has(variableOf(word)) ? variableOf(word) : word;
  const named = (name) => (functions.has(name) ? `(letrec ((${name} ${functions.get(name)})) ${name})` : nameOf(name));
  function closure([head, , ...taken], own) {
    const items = taken.map((item) => (item.close === "," ? item.items[0] : item));
    const [values, places] = [
      items.filter(({ open }) => open?.endsWith("= ")),
      items.filter(({ open }) => !open?.endsWith("= ")),
    ];
    const name = textOf(head).endsWith("…)") ? own : head.text;
    const code = renamed(
      functions.has(name) ? named(name) : write(head),
      places.map((item) => write(item)),
    );
    return `(let (${values.map(({ open, items: [value] }) => `(${open.slice(0, -3)} ${write(value)})`).join(" ")}) ${code})`;
  }
  /** `bound` has the functions whose definitions are round the code. `own` is the name of the cell that holds it. */
  function write(code, bound = [], own = undefined) {
    if (code.text === "…") throw new Partial();
    if (code.text !== undefined) return bound.includes(code.text) ? code.text : named(unlabelled(code.text));
    if (code.open === "'") return textOf(code);
    if (code.open === "⟨") return closure(code.items, own);
    if (code.close === "›") {
      const label = code.open.slice(0, -1);
      if (!cells.has(nameOf(label))) cells.set(nameOf(label), "").set(nameOf(label), write(code.items[0]));
      return nameOf(label);
    }
    const [head, first, second] = code.items;
    const keyword = /^[([]$/.test(code.open) ? head?.text : undefined;
    if (keyword === "lambda" && second.text === "…") return named(own);
    if (keyword === "define" && second.text === "…") return "";
    if (keyword === "define" && globals.has(first.text)) {
      if (textOf(second).includes("□")) return `(set! ${first.text} ${write(second, bound)})`;
      cells.set(first.text, write(second, bound));
      return "";
    }
    if (keyword === "pop") {
      const binding = part("cells") ? `(${first.text} ${stacks.get(first.text).pop()})` : bindings.shift();
      return write(
        { open: `(parameterize (${binding}) `, items: code.items.slice(part("cells") ? 2 : 1), close: ")" },
        bound,
      );
    }
    if (keyword === "𝒟") return `(${write(second, bound)} ${write(first, bound)})`;
    if (keyword === "fmark") return write(second, bound);
    const binds = /^(let|letrec|rec)$/.test(keyword)
      ? first.text
        ? [first]
        : first.items.map((row) => row.items[0])
      : [];
    const defines = code.items.flatMap((item) =>
      item.items?.[0]?.text === "define" ? (item.items[1].items?.[0] ?? item.items[1]) : [],
    );
    const inner = [...bound, ...[...binds, ...defines].map(({ text }) => text)];
    const items = code.items.map((item) => write(item, inner));
    return code.open + (keyword === "rec" ? ["let", ...items.slice(1)] : items).join(" ") + code.close;
  }

  function task({ code }) {
    const isBound = code.items?.[0]?.text === "dlet";
    bindings = isBound ? code.items[1].items.map(textOf) : [];
    const body = isBound ? code.items.slice(2) : [code];
    const outer = bindings.splice(
      0,
      bindings.length -
        (body
          .map(textOf)
          .join()
          .match(/\(pop /g)?.length ?? 0),
    );
    return outer.reduceRight(
      (inner, binding) => `(parameterize (${binding}) ${inner})`,
      write({ open: "(let () ", items: body, close: ")" }),
    );
  }
  let main;
  if (part("tasks"))
    main = part("tasks").entries.reduceRight(
      (rest, row) => (rest ? `(let ((${row.key} ${task(row)})) ${rest})` : task(row)),
      "",
    );
  else if (part("continuation")) {
    const environment = part("environment").entries.map(({ key, code }) => key + code.text);
    const frames = part("continuation").entries.map(({ code }) => write(code));
    const control =
      part("control").code.text === "†" ? frames.shift() : renamed(write(part("control").code), environment);
    main = frames.reduce((inner, frame) => frame.replace("□", () => `(let () ${inner})`), control);
  } else main = write(part("control").code);

  for (const { key, code } of memory.toReversed()) {
    const isOwn = globals.has(variableOf(key)) && textOf(code).includes("…");
    if (!dummies.has(key) && !isOwn && !cells.has(nameOf(key)))
      cells.set(nameOf(key), write(code, [], variableOf(key)));
  }
  for (const name of cells.keys()) defined.add(name);
  const definitions = [...globals].flatMap(([name, text]) => (defined.has(name) ? [] : text));
  return `(define _ 0)\n${[...definitions, ...Array.from(cells, ([name, value]) => `(define ${name} ${value})`)].join("\n")}\n${main}`;
}
