import { tick, writeNumber, type Term } from "@lamstep/terms/internal";

/** JSON's own escapes, and more for characters that a terminal obeys or that normalising the text would change. */
function quote(text: string): string {
  const json = JSON.stringify(text);
  if (/^[ -~]*$/.test(json)) return json;
  const special = json.normalize("NFC") === json ? /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g : /[^ -~]/g;
  return json.replace(special, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** JSON has no number for four of the floats, so the format gives them by name. */
function withSpecialFloat(value: object): object {
  const node = value as Term;
  const isSpecial = node.type === "float" && (!Number.isFinite(node.value) || Object.is(node.value, -0));
  return isSpecial ? { type: "float", value: writeNumber(node) } : value;
}

/**
 * JSON.stringify for data with terms in it: it has no limit on depth, and writes a bigint as a string of digits.
 * The meaning that a host's primitive carries is left out, and so is a form's declaration.
 */
export function toJson(data: unknown, indent = ""): string {
  // Joined in batches, since a string that grows piece by piece takes ten times the room.
  const [batches, pieces]: [string[], string[]] = [[], []];
  const write = (piece: string): void => {
    if (pieces.push(piece) === 4096) batches.push(pieces.splice(0).join(""));
  };
  const todo: (string | { readonly value: unknown; readonly depth: number })[] = [{ value: data, depth: 0 }];
  const newline = (depth: number): string => (indent === "" ? "" : `\n${indent.repeat(depth)}`);
  for (let next = todo.pop(); next !== undefined; next = todo.pop()) {
    tick();
    if (typeof next === "string") {
      write(next);
      continue;
    }
    const { value, depth } = next;
    if (typeof value === "string" || typeof value === "bigint") write(quote(String(value)));
    else if (typeof value !== "object" || value === null) write(JSON.stringify(value ?? null));
    else {
      const isArray = Array.isArray(value);
      const type = "type" in value ? value.type : undefined;
      const hidden = type === "prim" ? "host" : type === "form" ? "declaration" : undefined;
      const entries = Object.entries(withSpecialFloat(value)).filter(
        ([key, item]) => isArray || (item !== undefined && key !== hidden),
      );
      write(isArray ? "[" : "{");
      todo.push((entries.length > 0 ? newline(depth) : "") + (isArray ? "]" : "}"));
      for (let i = entries.length - 1; i >= 0; i--) {
        const [key = "", item] = (entries[i] ?? []) as [string?, unknown?];
        todo.push(
          { value: item, depth: depth + 1 },
          (i > 0 ? "," : "") + newline(depth + 1) + (isArray ? "" : `${quote(key)}:${indent && " "}`),
        );
      }
    }
  }
  return [...batches, ...pieces].join("");
}
