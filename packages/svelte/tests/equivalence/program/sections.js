// The parts of a file around its markup.

export const options = ({ legacy }) => `<svelte:options runes={${!legacy}} />\n`;

export function script(statements, tag = 'script') {
	if (statements.length === 0) return '';
	return `<${tag}>\n${statements.map((statement) => `\t${statement};\n`).join('')}</script>\n`;
}

const PROBES = `action add_foreign after_update attachment check format handled instant keep_context
	later lifecycle log moved note noted_store page read_page receiver report`.split(/\s+/);

/** Declares the names that markup took from outside. An alias makes a variable of the instance. */
export function imports(names, { form }) {
	const from = (source, list) =>
		list.length > 0 ? [`import { ${list.join(', ')} } from '${source}'`] : [];
	const used = [...names];
	const components = used.filter(
		(name) =>
			/^(Legacy|Runes|Starter|Watcher)$/.test(name) || (form === 'files' && /^Part\d/.test(name))
	);
	const state = used.filter((name) => name.startsWith('host'));
	const captured = form === 'files' ? state : [];
	const theme = names.has('theme') ? ['theme'] : [];
	const alias = (name) => `${name} as shared_${name}`;

	return [
		...from(
			'svelte',
			used.filter((name) => name.endsWith('Context'))
		),
		...from('./probes.js', [...used.filter((name) => PROBES.includes(name)), ...theme.map(alias)]),
		...from('./host.svelte.js', form === 'files' ? state.map(alias) : state),
		...components.map((name) => `import ${name} from './${name}.svelte'`),
		...[...theme, ...captured].map((name) => `const ${name} = shared_${name}`)
	];
}

const SELECTORS = [
	'span',
	'.on',
	'div em',
	'div > span',
	'.box',
	'span + span',
	'div :global(em)',
	'*',
	'em ~ div',
	'[title]'
];

/**
 * Each rule sets a value of its own. Rules that reach into templates, as no file's can, set
 * `flex-grow`, and the others set `order`.
 */
export function style(index, number, reaches_in) {
	if (index === undefined) return '';
	const rules = [0, 1, 3].map((offset) => {
		const selector = SELECTORS[(index + offset) % SELECTORS.length];
		return `${selector} { ${reaches_in ? 'flex-grow' : 'order'}: ${number}${offset} }`;
	});
	return `<style>${rules.join(' ')}</style>`;
}
