const LIMIT_SECONDS = 2;

/** The most that one step counts for. A longer one has waited, as for `confirm()` or a debugger. */
const MAX_STEP = 100;
/** The clock is read less often while turns are quick, down to once in this many. */
const MAX_STRIDE = 128;

let busy: { spent: number; time: number } | null = null;
let stride = 1;
let turns_left = 0;

// A message arrives once the page has had its turn. A timer would too, but may be throttled.
const { port1, port2 } = new MessageChannel();
port1.onmessage = () => {
	busy = null;
	stride = 1;
	turns_left = 0;
};

/**
 * Called on each turn of a loop and each call of a function. Half-typed code is often endless, and
 * would freeze the tab. Past the limit every call throws, so that a `catch` cannot start over.
 */
export function tick(): void {
	if (turns_left-- > 0) return;

	const time = performance.now();
	if (!busy) port2.postMessage(null);
	busy ??= { spent: 0, time };

	const step = time - busy.time;
	busy.spent += Math.min(step, MAX_STEP);
	busy.time = time;

	if (busy.spent > LIMIT_SECONDS * 1000) {
		throw new RangeError(
			`An endless loop was stopped after ${LIMIT_SECONDS} seconds. Check that each loop, recursion and chain of promises comes to an end.`
		);
	}

	stride = step < 2 ? Math.min(stride * 2, MAX_STRIDE) : 1;
	turns_left = stride - 1;
}
