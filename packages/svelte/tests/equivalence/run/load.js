// Runs both in Node and in the page.

const silent = { log() {}, warn() {}, error() {} };

/**
 * Starts builds on the runtime in `source`. A flag cannot be switched off again, so each set of flags
 * has a runtime of its own.
 */
export function create_loader(source, require) {
	const create_runtime = new Function('console', 'require', source);
	const runtimes = new Map();

	return function start(modules) {
		const code = Object.values(modules).join();
		const flags = ['legacy', 'async'].filter((flag) =>
			code.includes(`svelte/internal/flags/${flag}`)
		);
		const key = flags.join();

		if (!runtimes.has(key)) runtimes.set(key, create_runtime(silent, require));
		const runtime = runtimes.get(key);
		// Development patches the methods of arrays, for a warning. That would slow every later run.
		Array.__svelte_cleanup?.();
		for (const flag of flags) runtime.flags[`enable_${flag}_mode_flag`]();
		// An event that an earlier program delegated would hide that this one does not.
		runtime.all_registered_events.clear();

		const loaded = new Map();
		function load(id) {
			if (!id.startsWith('./')) return runtime.modules[id];
			if (!loaded.has(id)) loaded.set(id, new Function('$$$load', modules[id.slice(2)])(load));
			return loaded.get(id);
		}

		// An error can leave a runtime in the middle of an update.
		return { load, drop_runtime: () => runtimes.delete(key) };
	};
}
