/** The path of `id` as `importer` names it. */
function resolve(importer, id) {
	const parts = importer.split('/').slice(0, -1);
	for (const part of id.split('/')) {
		if (part === '..') parts.pop();
		else if (part !== '.') parts.push(part);
	}
	return parts.join('/');
}

/** Returns a function that imports a module of `build`, or an entry point of `runtime`. */
export function create_loader({ build, runtime, evaluate, console, window }) {
	const modules = new Map();

	return function load(id, importer = '') {
		if (!id.startsWith('.')) {
			if (!runtime[id]) throw new Error(`${importer} cannot import ${id}`);
			return runtime[id]();
		}

		const filename = resolve(importer, id);
		if (modules.has(filename)) return modules.get(filename);

		const { imports, script, result } = build.get(filename);
		const scope = Object.assign(Object.create(null), { console });

		evaluate(script)(scope, (exports) => {
			modules.set(filename, exports);
			for (const { source, names } of imports) link(scope, load(source, filename), names, source);
		});

		if (window && result?.css) {
			const style = window.document.createElement('style');
			style.textContent = result.css.code;
			window.document.head.append(style);
		}

		return modules.get(filename);
	};
}

function link(scope, module, names, source) {
	for (const [local, name] of names) {
		if (name !== '*' && !(name in module)) throw new Error(`${source} does not export ${name}`);
		Object.defineProperty(scope, local, { get: () => (name === '*' ? module : module[name]) });
	}
}
