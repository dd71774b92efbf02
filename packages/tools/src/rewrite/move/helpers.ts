import type { Analysis } from '../analysis.ts';
import { claim_name } from '../names.ts';
import { is_typescript_file, type Additions } from '../script.ts';
import type { AnyAlias } from './any.ts';

const DOCS = {
	lookupComponent: 'Gives the component that a string names. Any other value is used as it is.',
	withProps: 'Gives a component that always gets the props in `fixed`, beside those of its caller.'
};

/** The functions that stand in for what the compiler did, in JavaScript and in TypeScript. */
const HELPERS = {
	lookupComponent: (name: string, ts: boolean) => {
		const doc = DOCS.lookupComponent;
		const head = ts
			? `/** ${doc} */
function ${name}(value: any, components: Record<string, unknown>, optional = false): any {`
			: `/**
 * ${doc}
 * @type {(value: any, components: Record<string, unknown>, optional?: boolean) => any}
 */
function ${name}(value, components, optional = false) {`;

		return `${head}
	if (!value || typeof value !== 'string') return value;
	if (Object.hasOwn(components, value)) return components[value];
	if (optional) return value;
	const known = Object.keys(components).join(', ');
	throw new Error(\`inline_template_unknown: "\${value}" is not one of \${known}\`);
}`;
	},

	withProps: (name: string, ts: boolean) => {
		const doc = DOCS.withProps;
		const component = `import('svelte').Component`;
		const head = ts
			? `/** ${doc} */
function ${name}<P extends Record<string, any>, F extends object>(
	component: ${component}<P, any, any>,
	fixed: F
): ${component}<Omit<P, keyof F>, any, any> {`
			: `/**
 * ${doc}
 * @template {Record<string, any>} P
 * @template {object} F
 * @param {${component}<P, any, any>} component
 * @param {F} fixed
 * @returns {${component}<Omit<P, keyof F>, any, any>}
 */
function ${name}(component, fixed) {`;
		const key = ts ? 'key: PropertyKey' : '/** @type {any} */ key';

		return `${head}
	return (internals, props) => {
		const own = props ?? {};
		const owner = (${key}) => (Object.hasOwn(fixed, key) ? fixed : own);
		const merged = new Proxy(Object.create(null), {
			get: (_, key) => Reflect.get(owner(key), key),
			set: (_, key, value) => Reflect.set(owner(key), key, value),
			has: (_, key) => Reflect.has(owner(key), key),
			getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(owner(key), key),
			ownKeys: () => [...new Set([...Object.keys(own), ...Object.keys(fixed)])]
		});
		return component(internals, merged);
	};
}`;
	}
};

type Helper = keyof typeof HELPERS;

/** Writes each helper at most once into each script that calls it. */
export class Helpers {
	#names = new Map<Helper, string>();

	constructor(
		readonly analysis: Analysis,
		readonly taken: Set<string>,
		readonly any: AnyAlias
	) {}

	/** Returns the name to call. `existing` is the text of a script that may hold it already. */
	use(
		helper: Helper,
		script: Additions,
		existing = '',
		ts = is_typescript_file(this.analysis.source)
	) {
		const { source, bindings } = this.analysis;
		const qualify = (global: string): string =>
			bindings.some(({ name }) => name === global) ? `globalThis.${global}` : global;
		const print = (name: string): string =>
			HELPERS[helper](name, ts)
				.replace(/\b(Error|Object|Proxy|Reflect|Set)\b/g, qualify)
				.replaceAll('\t', source.indent);

		// It is known by its description, since a formatter may have changed its code.
		if (existing.includes(DOCS[helper]) && existing.includes(`function ${helper}`)) return helper;

		const name = this.#names.get(helper) ?? claim_name(helper, this.taken);
		this.#names.set(helper, name);
		script.helpers.add(ts ? this.any.in_code(print(name), script) : print(name));
		return name;
	}
}
