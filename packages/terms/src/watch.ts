// Reading and lowering are each one call, however long they take. This lets a front end look in on them, and stop them.
let ticks = 0;
let watcher: (() => void) | undefined;

/** Counts a small piece of work. Every loop whose length a program decides calls it. */
export function tick(): void {
  if (++ticks % 4096 === 0) watcher?.();
}

/** Has `next` called every few thousand pieces of work, which it stops by throwing. Gives the watcher that it replaces. */
export function setWatcher(next: (() => void) | undefined): (() => void) | undefined {
  const previous = watcher;
  watcher = next;
  return previous;
}
