/** Why a run must stop now, if its heap is nearly full. V8 would abort the process with no word of why. */
export async function memoryShortage(): Promise<string | undefined> {
  const v8 = await import("node:v8");
  const limit = v8.getHeapStatistics().heap_size_limit;
  // The limit counts the young generation too, which cannot hold what survives.
  const share = (): number => v8.getHeapStatistics().used_heap_size / (limit - 48 * 2 ** 20);
  if (share() < 0.7) return undefined;
  // What is in use may be garbage, such as the last machine's store, and only a collection can tell.
  v8.setFlagsFromString("--expose-gc");
  ((await import("node:vm")).runInNewContext("gc") as () => void)();
  if (share() < 0.55) return undefined;
  return `stopped near the heap limit of ${Math.round(limit / 2 ** 20)} MB, which NODE_OPTIONS=--max-old-space-size=MB raises`;
}
