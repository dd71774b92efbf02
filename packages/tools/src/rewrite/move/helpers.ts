import { isolated_around, type Scope } from '../analysis.ts';
import { reserve_name } from '../names.ts';
import { is_typescript_file, is_typescript_template, type Additions } from '../script.ts';
import type { AnyAlias } from './any.ts';
import { Move, type Plan } from './plan.ts';

const DOCS = {
	lookupComponent: 'Gives the component that a string names. Any other value is used as it is.',
	withProps: 'Gives a component that always gets the props in `fixed`, beside those of its caller.',
	withParameters: 'Gives an action that always gets the parameters in `fixed`, beside its own.',
	shareGroup: 'Lets the inputs of several components share one `bind:group`.'
};

/** Statements that give `merged` the properties of `own` and `fixed`, with getters and setters. */
function merge(ts: boolean): string {
	const key = ts ? 'key: PropertyKey' : '/** @type {any} */ key';
	return `const owner = (${key}) => (Object.hasOwn(fixed, key) ? fixed : own);
		const merged = new Proxy(Object.create(null), {
			get: (_, key) => Reflect.get(owner(key), key),
			set: (_, key, value) => Reflect.set(owner(key), key, value),
			has: (_, key) => Reflect.has(owner(key), key),
			getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(owner(key), key),
			ownKeys: () => [...new Set([...Object.keys(own), ...Object.keys(fixed)])]
		});`;
}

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
	throw new Error(\`inline_template_unknown: No template named "\${value}". Known names: \${known}\`);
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

		return `${head}
	return (internals, props) => {
		const own = props ?? {};
		${merge(ts)}
		return component(internals, merged);
	};
}`;
	},

	withParameters: (name: string, ts: boolean) => {
		const doc = DOCS.withParameters;
		const action = '(node: any, parameters: P) => unknown';
		const own = 'Omit<NonNullable<P>, keyof F>';
		const handle = `(() => void) & { update(parameters?: ${own}): void; destroy(): void }`;
		const result = [
			`(node: EventTarget, parameters?: ${own}): ${handle}`,
			`(parameters?: ${own} | (() => ${own})): (node: EventTarget) => () => void`,
			// `fromAction` looks only at the last signature.
			`(node: EventTarget, parameters: ${own}): ${handle}`
		];
		const head = ts
			? `/** ${doc} */
function ${name}<P, F extends object>(
	action: ${action},
	fixed: F
): {
	${result.join(';\n\t')};
};
function ${name}(action: any, fixed: object) {`
			: `/**
 * ${doc}
 * @type {(action: any, fixed: object) => any}
 */
function ${name}(action, fixed) {`;
		const any = (parameter: string): string =>
			ts ? `${parameter}: any` : `/** @type {any} */ ${parameter}`;

		return `${head}
	const extend = (${any('parameters')}) => () => {
		const own = (typeof parameters === 'function' ? parameters() : parameters) ?? {};
		${merge(ts)}
		return merged;
	};
	return (${any('first')}, ${any('second')}) => {
		if (typeof first?.addEventListener !== 'function') return action(extend(first));

		const { update, destroy } = action(first, extend(second));
		return Object.assign(() => destroy(), { update: (${any('next')}) => update(extend(next)), destroy });
	};
}`;
	},

	shareGroup: (name: string, ts: boolean) => {
		const any = (variable: string): string =>
			ts ? `${variable}: any` : `/** @type {any} */ ${variable}`;
		const head = ts
			? `/** ${DOCS.shareGroup} */
function ${name}<T>(get: () => T, set: (value: any) => void) {`
			: `/**
 * ${DOCS.shareGroup}
 * @template T
 * @param {() => T} get
 * @param {(value: any) => void} set
 */
function ${name}(get, set) {`;

		return `${head}
	const key = Symbol.for('shareGroup');
	let ${any('input')};
	let ${any('early')};

	// \`own\` is what Svelte makes of this component's inputs. It keeps each one's value in \`__value\`.
	function write(${any('own')}) {
		if (!input) {
			// The user was faster than hydration.
			early = () => write(own);
		} else if (input.type === 'checkbox') {
			// The inputs of one group read the same list, unless a getter makes a new one each time.
			const list = get();
			const is_list = (${any('other')}) =>
				list === get() ? other === list : String(other) === String(list);
			const values = [...input.getRootNode().querySelectorAll('input:checked')]
				.filter((each) => each[key] && is_list(each[key]()))
				.map((each) => each.__value)
				.filter((value) => value !== input.__value || own.includes(value));
			set([...new Set(values)]);
		} else if (own === null || input.checked) {
			set(own === null ? null : input.__value);
		}
	}

	return {
		get value() {
			return get();
		},
		set value(own) {
			write(own);
		},
		attach(${any('node')}) {
			input = Object.assign(node, { [key]: get });
			if (early) queueMicrotask(early);
			early = undefined;
		}
	};
}`;
	}
};

export type Helper = keyof typeof HELPERS;

/** Writes each helper at most once into each script that calls it. */
export class Helpers {
	#names = new Map<Helper, string>();

	constructor(
		readonly plan: Plan,
		readonly taken: Set<string>,
		readonly any: AnyAlias
	) {}

	/** Adds a helper to a script that the code in `scope` sees. Returns the name to call. */
	use_at(helper: Helper, scope: Scope): string {
		const { source, instance } = this.plan.analysis;
		const output = this.plan.output_of(scope);
		if (output instanceof Move) {
			return this.#add(helper, output.script, '', is_typescript_template(source, output.template));
		}

		// An isolated template that stays sees only the module.
		const in_module = isolated_around(scope) !== null || !scope.isWithin(instance);
		const script = in_module ? source.ast.module : source.ast.instance;
		const existing = script ? source.text.slice(script.start, script.end) : '';
		const additions = in_module ? this.plan.module : output.script;
		return this.#add(helper, additions, existing, is_typescript_file(source));
	}

	/** `existing` is the text of the script, which may hold the helper already. */
	#add(helper: Helper, script: Additions, existing: string, ts: boolean): string {
		const { source, bindings } = this.plan.analysis;
		const qualify = (global: string): string =>
			bindings.some(({ name }) => name === global) ? `globalThis.${global}` : global;
		const print = (name: string): string =>
			HELPERS[helper](name, ts)
				.replace(/\b(Error|Object|Proxy|Reflect|Set|String|Symbol|queueMicrotask)\b/g, qualify)
				.replaceAll('\t', source.indent);

		// A helper is recognised by its description, since a formatter may have changed its code.
		if (existing.includes(DOCS[helper]) && existing.includes(`function ${helper}`)) return helper;

		const name = this.#names.get(helper) ?? reserve_name(helper, this.taken);
		this.#names.set(helper, name);
		script.helpers.add(ts ? this.any.in_code(print(name), script) : print(name));
		return name;
	}
}
