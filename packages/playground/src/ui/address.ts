import { useEffect, useRef, useState } from "preact/hooks";
import { fromHash, toHash, type Link } from "../link.js";
import type { Update } from "./hooks.js";

export interface Address {
  readonly link: Link;
  readonly update: Update<Link>;
  /** Like `update`, but as a new entry in the history, so that Back returns to what was typed. */
  readonly visit: Update<Link>;
}

/** The view, kept in the address. */
export function useAddress(opening: Link): Address {
  const current = (): Link => fromHash(location.hash, opening) ?? opening;
  const [link, setLink] = useState(current);
  /** The view and the address as the page last knew them. Rendering lags behind both. */
  const latest = useRef({ link, hash: location.hash }).current;
  function write(how: "replaceState" | "pushState"): void {
    history[how](null, "", toHash(latest.link));
    latest.hash = location.hash;
  }
  useEffect(() => {
    // Browsers limit how often the address may change. If Back has just changed it, that entry must not be overwritten.
    const timer = setTimeout(() => location.hash === latest.hash && write("replaceState"), 150);
    return () => clearTimeout(timer);
  }, [link]);
  useEffect(() => {
    function listener(): void {
      latest.hash = location.hash;
      setLink((latest.link = current()));
    }
    addEventListener("hashchange", listener);
    return () => removeEventListener("hashchange", listener);
  }, []);
  const update: Update<Link> = (change) => setLink((latest.link = { ...latest.link, ...change }));
  return {
    link,
    update,
    visit(change) {
      write("replaceState");
      update(change);
      write("pushState");
    },
  };
}
