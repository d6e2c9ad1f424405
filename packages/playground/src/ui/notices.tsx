import type { JSX } from "preact";
import type { Catalogue } from "../engine/service.js";
import type { Link } from "../link.js";

const clip = (id: string): string => (id.length > 60 ? `${id.slice(0, 60)}…` : id);

/** What the view names and the page does not have, in words. */
function missingIn({ machines, statements }: Catalogue, link: Link): string[] {
  const ids = new Set([...link.machines, ...(link.tab === "graph" ? [link.graph] : [])]);
  const hasStatement = link.tab !== "theorems" || statements.some(({ id }) => id === link.statement);
  return [
    ...[...ids].flatMap((id) => (machines.some((machine) => machine.id === id) ? [] : `the machine ${clip(id)}`)),
    ...(hasStatement ? [] : [`the statement ${clip(link.statement)}`]),
  ];
}

/** The modules that could not be loaded, and what the link needs that is not here. */
export function Notices({ catalogue, link }: { readonly catalogue: Catalogue; readonly link: Link }): JSX.Element {
  const missing = missingIn(catalogue, link);
  return (
    <div class="notices" role="alert">
      {catalogue.faults.map(({ name, reason }) => (
        <p class="problem">
          <strong>{name} could not be loaded.</strong> <code>{reason}</code> Correct it, and reload the page.
        </p>
      ))}
      {missing.length > 0 && (
        <p class="warning">
          <strong>
            This link names {new Intl.ListFormat("en").format(missing)}, which {missing.length === 1 ? "is" : "are"}{" "}
            missing from this playground.
          </strong>{" "}
          Its program is kept, and shown on what is here.{" "}
          {catalogue.faults.length === 0 && (
            <>
              A link carries no code: for what a module defines, run <code>lamstep play ./file.mjs</code> and open the
              link there.
            </>
          )}
        </p>
      )}
    </div>
  );
}
