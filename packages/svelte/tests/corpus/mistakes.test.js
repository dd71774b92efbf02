import { share } from 'harness/long';
import { expect, test } from 'vitest';
import { descendants } from '../helpers.js';
import { fork, stock } from '../runner/index.js';
import { files } from './libraries.js';
import { move_markup } from './move.js';

const MISTAKES = ['inline_template_misspelled', 'action_missing_attribute'];

/**
 * The names that are most likely to be taken for a slip: that of the file, and for each name that its
 * markup uses, the same in lower case and with a letter more.
 */
function tempting_names({ filename, source }) {
	const used = [...descendants(stock.compiler.parse(source, { modern: true }).fragment)]
		.filter(({ type }) => ['RegularElement', 'Component', 'UseDirective'].includes(type))
		.map(({ name }) => name)
		.filter((name) => /^\w+$/.test(name));

	const own = filename.split('/').at(-1).split('.')[0];
	const names = [own, ...used.flatMap((name) => [name.toLowerCase(), `${name}s`])];

	// A capitalised name declares a constant, which must not clash with a variable of the file.
	return [...new Set(names)].filter((name) => /^[a-z]/.test(name) || !source.includes(name));
}

test.for(share(files, 8))('$filename gets no false warning as a template', (file) => {
	const others = tempting_names(file).map((name) => `<svelte:template name="${name}" />`);
	const source = move_markup(file.source).template + others.join('');

	const { warnings } = fork.compiler.compile(source, { filename: file.filename, generate: false });
	expect(warnings.filter(({ code }) => MISTAKES.includes(code)).map(String)).toEqual([]);
});
