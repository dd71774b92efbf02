import { setImmediate as next_turn } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Node calls a signal's listeners when it polls. Two turns of its loop have a poll between them. */
export async function receive_signals(): Promise<void> {
	await next_turn();
	await next_turn();
}

/**
 * Lets no signal end the process during `work`, which is told of one through `stop`. The signal
 * takes effect a moment after `work` has ended, so the caller can still print the result.
 */
export async function hold_signals<T>(work: (stop: AbortSignal) => Promise<T>): Promise<T> {
	const controller = new AbortController();
	const hold = (name: NodeJS.Signals): void => controller.abort(name);
	for (const name of SIGNALS) process.on(name, hold);

	try {
		return await work(controller.signal);
	} finally {
		void receive_signals().then(() => {
			for (const name of SIGNALS) process.off(name, hold);
			// Any other listener has had the signal already.
			const name = controller.signal.reason as NodeJS.Signals | undefined;
			if (name && process.listenerCount(name) === 0) process.kill(process.pid, name);
		});
	}
}
