import { share } from 'harness/long';
import { analyze, compile, parse } from 'svelte/compiler';
import { describe, expect, test } from 'vitest';
import { descendants, read_components } from '../../svelte/tests/helpers.js';
import { suites } from '../../svelte/tests/suites.js';
import { create_linter } from './lint.js';

const lint = create_linter();

const samples = read_components(...suites).map((sample) => {
	try {
		return { ...sample, nodes: [...descendants(parse(sample.source, { modern: true }))] };
	} catch (error) {
		return { ...sample, error };
	}
});

const valid = samples.filter(({ name, error }) => !error && !name.startsWith('errors/'));
const broken = samples.filter(({ error }) => error);

/** Where the compiler's AST declares or uses a name. */
function places_of(name, { nodes }) {
	return nodes.flatMap((node) => {
		if (node.type === 'Identifier' && node.name === name) return node.start;
		if (node.type === 'InlineTemplate' && node.id?.name === name) return node.id.start;
		if (node.type === 'Component' && node.name === name) return node.start + '<'.length;
		if (node.type === 'LetDirective' && node.name === name) return node.start + 'let:'.length;
		return [];
	});
}

/** If a name is reported wherever it stands, then nothing declares it, or nothing uses it. */
function is_always_reported({ ruleId, start, text }, file) {
	const places = places_of(text.split(':')[0], file);
	const is_reported = (place) =>
		file.reports.some((report) => report.ruleId === ruleId && report.start === place);
	return places.includes(start) && places.every(is_reported);
}

function is_unused_template({ start }, { source, options, nodes }) {
	const template = nodes.find((node) => node.type === 'InlineTemplate' && node.id?.start === start);
	const heeded = source.replaceAll('svelte-ignore', 'svelte-heeded');

	return compile(heeded, { ...options, warningFilter: undefined }).warnings.some(
		({ code, position }) =>
			code === 'inline_template_unused' && position[0] >= template?.start && position[0] <= start
	);
}

/** In any file, the official parser takes `$host` for the rune, even beside a store `host`. */
function is_store_with_rune_name({ text }, { source }) {
	const references = analyze(source).instance.find(text)?.references ?? [];
	return text === 'host' && references.every(({ kind }) => kind === 'store');
}

function has_no_reference({ start }, { source }) {
	return (
		analyze(source).bindings.find(({ id, kind }) => id?.start === start && kind !== 'template')
			?.references.length === 0
	);
}

function reads_only_imports({ start, text }, { source }) {
	return analyze(source)
		.references.filter((each) => each.start >= start && each.end <= start + text.length)
		.every(({ binding }) => binding?.kind === 'import');
}

const node_at = ({ start }, { nodes }) => nodes.findLast((node) => node.start === start);

/** Samples are not written to please a linter. By rule, how the compiler confirms a report. */
const PROOFS = {
	'no-undef': is_always_reported,
	'no-unused-vars': (...args) =>
		[is_always_reported, has_no_reference, is_store_with_rune_name, is_unused_template].some(
			(proof) => proof(...args)
		),
	'svelte/no-immutable-reactive-statements': reads_only_imports,
	'svelte/no-at-html-tags': (...args) => node_at(...args).type === 'HtmlTag',
	'svelte/no-at-debug-tags': (...args) => node_at(...args).type === 'DebugTag',
	'svelte/no-dupe-style-properties': ({ start, text }, { nodes }) =>
		nodes
			.find((node) => node.type === 'Text' && node.start <= start && start < node.end)
			.data.split(`${text}:`).length > 2,
	'svelte/valid-each-key': (...args) => node_at(...args).type === 'Literal',
	'svelte/no-useless-mustaches': (...args) => node_at(...args).expression.type === 'Literal',
	'svelte/require-each-key': (...args) =>
		node_at(...args).type === 'EachBlock' && !node_at(...args).key
};

describe('the recommended rules make no false report', () => {
	test.for(share(valid, 6))('$name', async ({ source, options, nodes }) => {
		const offset = (line, column) =>
			source.split('\n', line - 1).reduce((sum, { length }) => sum + length + 1, column - 1);

		const reports = (await lint(source)).messages.map((message) => {
			const start = offset(message.line, message.column);
			const end = offset(message.endLine ?? message.line, message.endColumn ?? message.column);
			return { ...message, start, text: source.slice(start, end) };
		});
		const file = { source, options, nodes, reports };

		expect(reports.filter((report) => !PROOFS[report.ruleId]?.(report, file))).toEqual([]);
	});
});

describe('the rules see the end of every template', () => {
	const CLOSE = '</svelte:template>';

	const closed = valid.filter(({ source }) => source.includes(CLOSE));

	test.for(share(closed, 6))('$name', async ({ source, nodes }) => {
		const ends = nodes
			.filter(({ type, end }) => type === 'InlineTemplate' && source.endsWith(CLOSE, end))
			.map(({ end }) => end - CLOSE.length)
			.sort((a, b) => b - a);
		const planted = ends.reduce(
			(text, end) => `${text.slice(0, end)}{planted}${text.slice(end)}`,
			source
		);

		const { messages } = await lint(planted);
		const found = messages.filter(({ message }) => message === "'planted' is not defined.");
		const lines = planted.split('\n');

		expect(found.map(({ line, column }) => lines[line - 1].substr(column - 1, 7))).toEqual(
			ends.map(() => 'planted')
		);
	});
});

describe('a file that the compiler cannot parse gets one error, on the same line', () => {
	test.for(share(broken, 6))('$name', async ({ source, error }) => {
		expect((await lint(source)).messages).toMatchObject([{ fatal: true, line: error.start.line }]);
	});
});
