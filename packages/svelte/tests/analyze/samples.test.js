import { share } from 'harness/long';
import { analyze, compile, parse } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { read_components } from '../helpers.js';

const samples = read_components('runtime', 'css', 'snapshot', 'warnings');

/** `this={Row}` is compiled as a value, and an isolated body leaves `<svelte:self>` to upstream. */
function is_direct_call({ kind, tag, template }) {
	if (kind !== 'tag' || tag.node.expression?.type === 'Identifier') return false;
	return tag.node.type !== 'SvelteSelf' || !template.node.isolated;
}

test.for(share(samples, 5))(
	'$name: analyze agrees with parse and compile',
	({ source, options }) => {
		const { ast, templates, runes } = analyze(source, { runes: options?.runes });
		expect(ast).toEqual(parse(source, { modern: true }));

		const { metadata } = compile(source, { ...options, generate: false });
		expect(runes).toBe(metadata.runes);

		const is_template = (name) => templates.some((template) => template.name === name);
		const sorted = (names) => [...new Set(names)].sort();

		const analyzed = templates.map(({ name, start, props, uses, captures }, i) => ({
			name,
			start,
			props: sorted(props.map(({ name }) => name)),
			uses: uses.filter(is_direct_call).length,
			// A hoisted template can use a snippet only if that is hoisted too.
			captures: sorted(
				captures
					.filter(({ binding }) => binding.kind !== 'snippet' || !metadata.templates[i].hoisted)
					.filter(({ kind, name }) => kind !== 'store' && !is_template(name))
					.map(({ name }) => name)
			)
		}));

		expect(analyzed).toEqual(
			metadata.templates.map(({ name, start, props, uses, captures }) => ({
				name,
				start,
				props: sorted(props),
				uses,
				captures: sorted(captures.filter((name) => name[0] !== '$' && !is_template(name)))
			}))
		);
	}
);

test('with `loose`, analyze reads every half-typed file that parse does', () => {
	let read = 0;

	for (const { source } of samples) {
		for (let cut = source.length % 97; cut < source.length; cut += 97) {
			const line_end = source.indexOf('\n', cut);

			for (const rest of ['', source.slice(line_end)]) {
				const text = source.slice(0, cut) + rest;
				try {
					parse(text, { modern: true, loose: true });
				} catch {
					continue;
				}
				expect(() => analyze(text, { loose: true }), text).not.toThrow();
				read += 1;
			}
		}
	}

	expect(read).toBeGreaterThan(samples.length);
});
