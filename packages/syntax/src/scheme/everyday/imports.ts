// `require`, `import` and `use-modules` are skipped, which is right only if they bring what the library has anyway.
import { writeValue } from "@lamstep/terms";
import type { Warn } from "../../warnings.js";
import type { Datum, List } from "../datum.js";

const known =
  /^(racket(\/(base|bool|control|format|function|future|list|math|promise|string|vector))?|scheme( \S+)?|srfi[/ ](srfi-)?:?(1|39|45)|ice-9 (control|futures|format)|rnrs( .*)?|guile)$/;

function words(datum: Datum): string {
  if (datum.kind === "name") return datum.name;
  if (datum.kind === "literal") return writeValue(datum.term);
  return datum.items
    .filter(({ kind }) => kind === "name" || kind === "literal")
    .map(words)
    .join(" ");
}

/** Checks one layer of a specification, and gives the one inside it, if there is one. */
function check(spec: Datum, warn: Warn): Datum | undefined {
  const [head, ...rest] = spec.kind === "list" ? spec.items : [];
  const keyword = head?.kind === "name" ? head.name : "";
  const isList = ({ kind }: Datum): boolean => kind === "list";
  const renames = (how: string): void =>
    warn(`this ${how} renames what it imports, and lamstep skips it: every name keeps its usual meaning`, spec.origin);
  if (/^(only|except)(-in)?$/.test(keyword)) {
    if (rest.slice(1).some(isList)) renames(keyword);
    return rest[0];
  }
  if (head?.kind === "list") {
    // Guile's ((module) #:select (name (old . new)) #:prefix p)
    const isRenaming = (option: Datum): boolean =>
      option.kind === "list" ? option.items.some(isList) : /^#:(prefix|renamer)$/.test(words(option));
    if (rest.some(isRenaming)) renames("use-modules");
    return head;
  }
  if (/^(rename|prefix)(-in)?$/.test(keyword)) renames(keyword);
  else if (spec.kind === "literal" || !known.test(words(spec)))
    warn(
      `lamstep does not load ${words(spec)}: what that defines is missing here, or has its usual meaning`,
      spec.origin,
    );
  return undefined;
}

/** Warns of each import whose skipping may change what the program means. */
export function checkImports(form: List, warn: Warn): void {
  for (let spec of form.items.slice(1) as (Datum | undefined)[]) while (spec) spec = check(spec, warn);
}
