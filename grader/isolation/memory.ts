// The child's own look at its memory. Unlike V8's heap cap, it counts typed arrays too.

const MB = 2 ** 20;
/** How much garbage may pile up before the next collection is forced. */
const SLACK = 64 * MB;
const ITEMS_BETWEEN_LOOKS = 2 ** 20;

let limit = Infinity;
let collectAt = Infinity;
let itemsSinceLook = 0;
let collect: (() => void) | undefined;

export function limitMemory(megabytes: number): void {
  limit = collectAt = megabytes * MB;
}

export function noteAllocation(items: number): void {
  if ((itemsSinceLook += items) >= ITEMS_BETWEEN_LOOKS) enforceMemoryLimit();
}

/** Ends the process if what is still in use is over the limit. Garbage never counts. */
export function enforceMemoryLimit(): void {
  itemsSinceLook = 0;
  if (used() <= collectAt) return;
  collect ??= collector();
  collect();
  // Dead buffers are freed in the background. The next collection waits for that.
  if (used() > limit) collect();
  if (used() > limit) {
    process.stderr.write("out of memory\n");
    process.exit(1);
  }
  collectAt = Math.max(limit, used() + SLACK);
}

function used(): number {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Made on first use, as most processes never need it and it would slow their start. */
function collector(): () => void {
  /* eslint-disable @typescript-eslint/no-require-imports */
  (require("node:v8") as typeof import("node:v8")).setFlagsFromString("--expose-gc");
  return (require("node:vm") as typeof import("node:vm")).runInNewContext("gc") as () => void;
  /* eslint-enable @typescript-eslint/no-require-imports */
}
