import { each, list, make, symbol, type Deep, type Term } from "@lamstep/terms/internal";
import type { Datum } from "./datum.js";

/** A datum as constant data. */
export function* quoted(datum: Datum): Deep<Term> {
  if (datum.kind === "literal") return datum.term;
  if (datum.kind === "name") return symbol(datum.name, datum.origin);
  const items = yield* each(datum.items, quoted);
  return list(items, datum.tail ? yield quoted(datum.tail) : make({ type: "nil" }, datum.origin), datum.origin);
}
