/** The page's style sheet. On a narrow screen the columns of a trace are stacked, each under its machine's name. */
export const styleSheet = `
:root { color-scheme: light dark; --page: #fff; --ink: #1f2328; --dim: #57606a; --line: #d0d7de; --panel: #f6f8fa;
  --good: #116329; --bad: #a40e26; --open: #7d4e00; --redex: #ddf0ff; }
@media screen and (prefers-color-scheme: dark) {
  :root { --page: #14171c; --ink: #e6e9ee; --dim: #9da7b3; --line: #39414b; --panel: #1c2128;
    --good: #6fdd8b; --bad: #ff9492; --open: #e3b341; --redex: #1b3a5c; }
}
* { box-sizing: border-box; }
body { margin: 0 auto; padding: 1.5rem 1rem 3rem; max-width: 72rem; background: var(--page); color: var(--ink);
  font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.5rem; }
h2 { margin: 2rem 0 .5rem; font-size: 1.1rem; break-after: avoid; }
pre, code { font: .85rem/1.45 ui-monospace, "DejaVu Sans Mono", Menlo, Consolas, monospace; }
pre { margin: 0; white-space: pre-wrap; tab-size: 4; }
.source, .verdict { padding: .75rem 1rem; background: var(--panel); border-radius: 6px; }
.verdict { border-left: 4px solid var(--line); }
table { border-collapse: collapse; }
th, td { padding: .3rem 1.25rem .3rem 0; border-bottom: 1px solid var(--line); text-align: left; vertical-align: baseline; }
th:last-child, td:last-child { padding-right: 0; }
thead th { border-bottom-width: 2px; }
tr { break-inside: avoid; }
th, .number, .status, .tally { white-space: nowrap; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
.tally { margin-right: .6em; }
.value, .agree, .holds, .rule { color: var(--good); }
.stuck, .disagree, .broken { color: var(--bad); }
.out-of-fuel, .undecided { color: var(--open); }
small, footer, .tally span { color: var(--dim); }
dt { font-weight: 600; }
dd { margin: 0 0 .5rem 1rem; }
mark { background: var(--redex); color: inherit; border-radius: 2px; print-color-adjust: exact; }
.steps { overflow: auto; max-height: calc(100vh - 8rem); }
.steps thead th { position: sticky; top: 0; background: var(--page); box-shadow: 0 2px var(--line); }
.output { color: var(--open); }
.steps table { width: 100%; min-width: calc(var(--columns) * 17rem); table-layout: fixed; }
.steps th, .steps td { padding: .4rem .6rem; vertical-align: top; }
.steps tr > * + * { border-left: 1px solid var(--line); }
.steps pre { font-size: .78rem; }
.rule { font-size: .85rem; font-weight: 600; }
footer { margin-top: 2.5rem; font-size: .85rem; }
@media screen and (max-width: 40rem) {
  body { font-size: .9rem; }
  th, td { padding-right: .6rem; }
  .number + .number { display: none; }
  .steps table, .steps tbody, .steps tr, .steps td { display: block; min-width: 0; }
  .steps { max-height: none; }
  .steps thead, .steps td:empty { display: none; }
  .steps tr { border-top: 2px solid var(--line); }
  .steps tr > td { border: 0; padding-inline: 0; }
  .steps pre { font-size: .72rem; }
  .steps td::before { content: attr(data-machine); float: right; color: var(--dim); font-weight: 600; }
}
@media print {
  :root { color-scheme: light; }
  body { max-width: none; padding: 0; font-size: 10pt; }
  .steps { overflow: visible; max-height: none; }
  .steps table { min-width: 0; }
  .steps pre { font-size: 7pt; }
}
`;
