const LIMIT_SECONDS = 2;
const CHECK_EVERY = 100;

let turns = 0;
let deadline = 0;
let expired = false;

// A message arrives once the page has had its turn. A timer would too, but may be throttled.
const { port1, port2 } = new MessageChannel();
port1.onmessage = () => {
	turns = 0;
	expired = false;
};

/** Called on each turn of each loop. Half-typed loops are often endless, and would freeze the tab. */
export function tick(): void {
	if (turns++ === 0) {
		deadline = performance.now() + LIMIT_SECONDS * 1000;
		port2.postMessage(null);
	}

	if (turns % CHECK_EVERY === 0) expired = performance.now() > deadline;

	if (expired) {
		throw new RangeError(
			`A loop was stopped after ${LIMIT_SECONDS} seconds. Check that its condition becomes false.`
		);
	}
}
