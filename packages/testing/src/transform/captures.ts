import { contains } from '#shared/lines';
import { origin_of, replacement, type Edit, type Mapped } from '#shared/mapped';
import { Fault } from './diagnostics.ts';
import {
	find,
	free_mentions,
	is_constant,
	type Analysis,
	type Mention,
	type Variable
} from './scope.ts';

const RUNES = ['$state', '$derived', '$effect', '$props', '$bindable', '$inspect', '$host'];

/** A variable of the test that the markup reaches through objects with a `current` property. */
export interface Accessor {
	name: string;
	/** Reading it subscribes to the template's assignments. */
	live: string;
	/** Reading it does not, so that an effect can count its own runs. */
	quiet: string;
	/** A store of `quiet`. A `$:` statement sees only the dependencies that it names. */
	store: string;
	writable: boolean;
}

export interface Captures {
	/** The names that Svelte must take for imports: declared elsewhere, and possibly reactive. */
	imports: string[];
	accessors: Accessor[];
	edits: Edit[];
}

function is_rune({ name, called }: Mention): boolean {
	return !!called && RUNES.includes(name);
}

/** The variable that a mention needs: `store` for `$store`, and none for a rune. */
export function variable_of(mention: Mention): string | undefined {
	if (is_rune(mention)) return;

	const name = mention.name.replace(/^\$/, '');
	const declared = name !== mention.name && find(mention.scope, name);
	return name === '' || name.startsWith('$') || declared ? undefined : name;
}

/** Puts `code` in the place of a mention, and spells out a shorthand. */
export function rewrite(mention: Mention, code: string): Edit {
	const { name, form, start, end } = mention;
	if (form === 'attribute') return { start: start - 1, end: end + 1, parts: [`${name}={${code}}`] };
	if (form === 'directive') return replacement(mention, `${name}={${code}}`);
	return replacement(mention, form === 'property' ? `${name}: ${code}` : code);
}

/**
 * The compiled component stands where the template stood, so it reads the variables around it as
 * any function does. It needs help only to assign them, since Svelte would not see the change.
 */
export function find_captures(
	mapped: Mapped,
	analysis: Analysis,
	find_outside: (name: string) => Variable | undefined,
	prefix: string
): Captures {
	const free = free_mentions(analysis);
	const captures: Captures = { imports: [], accessors: [], edits: [] };

	for (const name of new Set(free.map(variable_of))) {
		const variable = name && find_outside(name);
		if (!variable) continue;

		const mentions = free.filter((mention) => mention.name === name);
		const writes = mentions.filter(({ role }) => role !== 'read');
		if (is_constant(variable) && writes.length > 0) {
			const message = `The template assigns \`${name}\`, which is a constant. Declare it with \`let\``;
			throw new Fault('constant_assignment', message, origin_of(mapped, writes[0].start));
		}

		// Beside a variable named `state`, Svelte would take `$state` for a store.
		const hides_rune = free.some((mention) => mention.name === `$${name}` && is_rune(mention));
		if (!hides_rune) captures.imports.push(name);
		if (!hides_rune && writes.length === 0) continue;

		const live = `${prefix}live_${name}`;
		const quiet = `${prefix}quiet_${name}`;
		const store = `${prefix}store_${name}`;
		captures.imports.push(live, store);
		captures.accessors.push({ name, live, quiet, store, writable: writes.length > 0 });

		const statement = (mention: Mention) =>
			analysis.reactive.find((range) => contains(range, mention));
		/** The function or `$:` statement that a mention runs in. */
		const unit = (mention: Mention) => statement(mention) ?? mention.scope.variableScope;
		const writers = writes.filter(({ role }) => role === 'assign').map(unit);

		for (const mention of mentions) {
			const subscribed = writes.length > 0 && statement(mention) ? `$${store}` : live;
			const object =
				mention.role !== 'bind' && writers.includes(unit(mention)) ? quiet : subscribed;
			if (mention.form !== 'name') captures.edits.push(rewrite(mention, `${object}.current`));
		}
	}
	return captures;
}

export function print_accessor(
	{ name, live, quiet, store, writable }: Accessor,
	import_name: (source: string, name: string) => string
): string {
	if (!writable) return `const ${live} = { get current() { return ${name}; } };`;

	const changed = `${import_name('svelte', 'untrack')}(() => ${store}.set(${quiet}))`;
	return `const ${quiet} = {
	get current() { return ${name}; },
	set current(${live}) { if (!Object.is(${name}, ${name} = ${live})) ${changed}; }
};
const ${store} = ${import_name('svelte/store', 'writable')}(${quiet});
const ${live} = ((tracked) => ({
	get current() { return tracked.current.current; },
	set current(value) { ${quiet}.current = value; }
}))(${import_name('svelte/store', 'fromStore')}(${store}));`;
}
