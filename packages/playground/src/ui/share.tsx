import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { toHash, type Link } from "../link.js";

export const addressOf = (link: Link): string => new URL(toHash(link), location.href).href;

const frameOf = (link: Link): string =>
  `<iframe src="${addressOf({ ...link, embed: true, tab: "steps" }).replaceAll("&", "&amp;")}" title="lamstep" width="100%" height="520"></iframe>`;

/** Buttons that copy the view's address, and an iframe of it. Where there is no clipboard, they show the text to copy. */
export function Share({ link }: { readonly link: Link }): JSX.Element {
  const [outcome, setOutcome] = useState<{ readonly text: string; readonly copied: boolean }>();
  useEffect(() => setOutcome(undefined), [link]);
  const copy = (text: string): void =>
    void Promise.resolve()
      .then(() => navigator.clipboard.writeText(text))
      .then(
        () => setOutcome({ text, copied: true }),
        () => setOutcome({ text, copied: false }),
      );
  return (
    <span class="pair">
      <span class="hint" role="status">
        {outcome?.copied && "Copied."}
      </span>
      {outcome?.copied === false && (
        <input readonly aria-label="Text to copy" value={outcome.text} ref={(input) => input?.select()} />
      )}
      <button class="small" onClick={() => copy(addressOf(link))}>
        Copy link
      </button>
      <button class="small" onClick={() => copy(frameOf(link))}>
        Copy iframe
      </button>
    </span>
  );
}
