// Runs both in Node and in the page.

/** Messages differ between builds: Svelte's are short in production, and the engine's quote generated code. */
export function describe_error(error) {
	return /svelte\.dev\/e\/(\w+)/.exec(error?.message)?.[1] ?? error?.name ?? String(error);
}

/** What a run showed, as `entries` such as `mounted, step 2: focus`. The `messages` are not compared. */
export function create_trace() {
	const entries = {};
	const messages = [];
	let has_failed = false;

	function add(moment, aspects) {
		for (const [aspect, value] of Object.entries(aspects)) entries[`${moment}: ${aspect}`] = value;
	}

	function add_errors(moment, aspect, errors) {
		has_failed ||= errors.length > 0;
		messages.push(...errors.map((error) => `${moment}: ${error?.message ?? error}`));
		add(moment, { [aspect]: errors.map(describe_error).join() });
	}

	/** Takes what `app/probes.js` has seen since the last call. */
	function add_seen(moment, { logs, evaluated, errors }) {
		add_errors(moment, 'errors', errors.splice(0));
		add(moment, { logs: logs.splice(0).join('; ') });
		// Props may be evaluated in any order, so how many came before an error is open too.
		const counts = evaluated.splice(0).sort().join();
		if (!has_failed) add(moment, { evaluations: counts });
	}

	return { entries, messages, add, add_errors, add_seen };
}
