// Variables are declared when markup first asks for one of some type, so each fits its use.
//
// A scope holds the `app` that is being printed, the `owner` (the host or a template) of the markup,
// the `locals` of the blocks around it, the `ancestors` elements, and how many `times` it renders.
import { prop_name } from './in-place.js';

export const pick = (list, index = 0) => list[index % list.length];

// Few names, so that they shadow each other. `page` and `theme` are also stores, `format` an import,
// `open` and `String` globals, and `text` and `node` variables of the generated code.
const NAMES = 'item page value item open page text node theme format String id'.split(' ');

/** The name with that number, or else the next one that is `allowed`. */
export function choose_name(index = 0, allowed = () => true) {
	for (let i = 0; ; i += 1) {
		const name = i < NAMES.length ? pick(NAMES, index + i) : `extra${i - NAMES.length}`;
		if (allowed(name)) return name;
	}
}

/** Every name that this source could read, however it is spelled. */
export const words_in = (source) => source.split(/[\W_]+/);

export function create_owner(fields) {
	return {
		/** Its props and top-level declarations, by name. */
		variables: new Map(),
		/** The names that it takes from outside, and so must not declare. */
		free: new Set(),
		/** What a nested template reads of the markup around it. As a file, it gets these as props. */
		captured: new Map(),
		imports: new Set(),
		/** How many times it renders its content, by slot name. */
		outlets: {},
		/** Whether it does what no file can, such as sharing a `bind:group` among its instances. */
		exceeds_file: false,
		size: 0,
		...fields
	};
}

/** Adds variables of a block. One without a type hides its name and cannot be read. */
export function declare(scope, ...variables) {
	return { ...scope, locals: [...variables, ...scope.locals] };
}

/** The variable of a block or a template that `name` means here. */
export function find(name, scope) {
	const { locals, owner } = scope;
	const found = locals.find((local) => local.name === name) ?? owner.variables.get(name);
	return found ?? (owner.outer && find(name, owner.outer));
}

/** How a variable of the owner's markup is written. In place, no two owners share a name. */
export function spell(name, { app, owner }, is_prop = false) {
	if (app.form !== 'in place') return name;
	return is_prop ? prop_name(name, owner) : `${name}_${owner.number}`;
}

/** Takes a name from the top of the file or from the globals, unless it is shadowed. */
export function use_outer(name, scope) {
	if (find(name, scope)) return false;
	for (let each = scope; each; each = each.owner.outer) each.owner.free.add(name);
	scope.owner.imports.add(name);
	return true;
}

/** A name that the owner's markup has not read, and will not. */
export function reserve_name(index, scope) {
	const { owner } = scope;
	const name = choose_name(index, (name) => !find(name, scope) && !owner.free.has(name));
	owner.variables.set(name, { name });
	return spell(name, scope);
}

/** Each variable in reach, nearest first, as `{ type, writable, read }`. */
export function visible(scope) {
	const { app, locals, owner } = scope;
	const own = [...locals, ...owner.variables.values()]
		.filter((variable) => variable.type && find(variable.name, scope) === variable)
		.map((variable) => ({ read: () => spell(variable.name, scope, variable.prop), ...variable }));

	const outer = (owner.outer ? visible(owner.outer) : [])
		.filter(({ name }) => find(name, scope) === find(name, owner.outer))
		// A prop keeps its last value after removal and is called with a `this`. A captured variable is not.
		.filter(({ type }) => !scope.late && type !== 'function')
		.map(({ name, type, read }) => ({
			name,
			type,
			read() {
				owner.free.add(name);
				owner.captured.set(`outer_${name}`, read());
				return app.form === 'files' ? `outer_${name}` : read();
			}
		}));

	return [...own, ...outer];
}

/** A prop of the current template. */
export function use_prop(index, type, scope, bindable = false) {
	const { owner } = scope;
	const name = choose_name(index, (name) => {
		const found = find(name, { ...scope, owner: { ...owner, outer: undefined } });
		if (!found) return !owner.free.has(name);
		return found.prop && found.type === type && found.writable === bindable;
	});

	if (!owner.variables.has(name)) {
		owner.variables.set(name, { name, type, prop: true, writable: bindable });
	}
	return spell(name, scope, true);
}
