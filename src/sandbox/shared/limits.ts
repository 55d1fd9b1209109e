/** How long code may go without returning to the event loop. */
export const BLOCK_LIMIT_MS = 5000;

/** How long a module may await with no timer pending before it counts as stuck. */
export const STALL_LIMIT_MS = 2000;

export const MAX_ENTRIES = 10_000;
export const MAX_OUTPUT_CHARACTERS = 1_000_000;

/** A longer entry is cut: one unbroken line of this size already takes a frame to lay out. */
export const MAX_ENTRY_CHARACTERS = 50_000;

/** Past this many nodes in one run, values still print but no longer expand. */
export const MAX_SNAPSHOT_NODES = 100_000;
