import { parse } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { descendants, read_suite } from '../helpers.js';

/** A node as the text that its offsets cover, less the fields that are empty. */
function outline(node, source) {
	const text = (part) => part && source.slice(part.start, part.end);

	const fields =
		node.type === 'SvelteComponent'
			? { this: text(node.expression), type: node.expression.type, quoted: node.quoted }
			: {
					id: text(node.id),
					isolated: node.isolated,
					attributes: node.attributes.map(text),
					nodes: node.fragment.nodes.map(text).filter((each) => each.trim()),
					css: text(node.css),
					instance: text(node.instance),
					options: text(node.options)
				};

	return Object.fromEntries(
		Object.entries(fields).filter(([, value]) => value && value.length !== 0)
	);
}

for (const sample of read_suite('parser')) {
	test(sample.name, () => {
		const { source, config } = sample;
		const root = parse(source, { modern: true, loose: config.loose });
		const outlines = (type) =>
			[...descendants(root)]
				.filter((node) => node.type === type)
				.map((node) => outline(node, source));

		expect(outlines('InlineTemplate')).toEqual(config.templates ?? []);
		expect(outlines('SvelteComponent')).toEqual(config.components ?? []);

		// What a template holds never becomes the host's.
		const own = ['css', 'instance', 'options'].filter((key) => root[key]);
		expect(own).toEqual(config.host ?? []);
	});
}
