import { tick } from "@lamstep/terms/internal";

/** `reduceRight`, for as many items as a source has: a watcher can stop it. */
export function nest<Item, T>(
  items: readonly Item[],
  wrap: (inner: T, item: Item, index: number) => T,
  innermost: T,
): T {
  return items.reduceRight((inner, item, index) => {
    tick();
    return wrap(inner, item, index);
  }, innermost);
}
