import type { Machine } from "@lamstep/core";
import type { Correspondence } from "@lamstep/simulation";
import { withCommas } from "@lamstep/terms/internal";
import { conclusionOf, unrelated, type Aligned, type Layout, type Watcher } from "../alignment.js";
import { escapeMarkup, markRedex } from "../markup.js";
import { elision, printedText, stepName, type Pane } from "../shown.js";
import { stateLines } from "../state.js";

/** A browser gets slow past this. The later rows are still checked. */
const mostRows = 2000;

/** Gathers aligned traces as they are made, and writes them as a table. */
export class StepsTable implements Watcher {
  readonly #layout: Layout;
  readonly #rows: string[] = [];
  #machines: readonly Machine[] = [];
  #maps: readonly Correspondence[] = [];
  #count = 0;
  #elided = false;
  #skips = false;

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  start(machines: readonly Machine[], maps: readonly Correspondence[]): void {
    [this.#machines, this.#maps] = [machines, maps];
  }

  row(cells: readonly (Pane | undefined)[]): void {
    if (++this.#count > mostRows) return;
    const row = this.#machines.map(
      (machine, i) => `<td data-machine="${escapeMarkup(machine.id)}">${this.#cell(cells[i])}</td>`,
    );
    this.#rows.push(`<tr>${row.join("")}</tr>\n`);
  }

  #cell(cell: Pane | undefined): string {
    if (cell === undefined) return "";
    const { step, index, shown } = cell;
    this.#elided ||= shown.elided;
    const width = this.#machines.length > 3 ? 34 : 46;
    const lines = stateLines(shown, { width, colour: true, notation: this.#layout.notation });
    const heading = step ? `↓ ${escapeMarkup(stepName(step))}` : index === 0 ? "start" : "";
    const printed = step && printedText(step);
    const output = printed ? `<pre class="output">prints ${escapeMarkup(printed)}</pre>` : "";
    this.#skips ||= Boolean(step?.skipped);
    const state = lines.map((line) => markRedex(line, "<mark>", "</mark>")).join("\n");
    return `<div class="rule">${heading} <small>${index}</small></div>${output}<pre>${state}</pre>`;
  }

  html(alignments: readonly Aligned[]): string {
    const maps = this.#maps.map(
      ({ source, target, name, description }) =>
        `<dt>${escapeMarkup(`${source.id} → ${target.id} by ${name}`)}</dt><dd>${escapeMarkup(description)}</dd>\n`,
    );
    const conclusions = alignments.flatMap((alignment) => {
      const [word, rest] = conclusionOf(alignment) ?? [];
      return word ? `<p><b class="${alignment.verdict}">${word}</b>${escapeMarkup(rest ?? "")}</p>\n` : [];
    });
    const notes = [
      alignments.length > 1 && unrelated(alignments.map(({ machines }) => machines)),
      this.#count > mostRows && `Only the first ${withCommas(mostRows)} of ${withCommas(this.#count)} rows are shown.`,
      this.#elided && elision(this.#layout.budget),
      this.#skips && "A number after a rule counts the steps inside an encoding or the library, which are not shown.",
      "The redex of the next step is between ⟦ and ⟧.",
    ].filter((note) => note !== false);
    const head = this.#machines.map(({ id }) => `<th scope="col">${escapeMarkup(id)}</th>`).join("");
    return `${maps.length > 0 ? `<dl>\n${maps.join("")}</dl>\n` : ""}${conclusions.join("")}<p>${escapeMarkup(notes.join(" "))}</p>
<div class="steps" tabindex="0" style="--columns: ${this.#machines.length}"><table>
<thead><tr>${head}</tr></thead>
<tbody>\n${this.#rows.join("")}</tbody>
</table></div>\n`;
  }
}
