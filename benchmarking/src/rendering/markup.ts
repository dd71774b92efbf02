/** The markup that a user gets, less the comments and scope classes that differ by design. */
export function markup_of(parent: Node): string {
	return [...parent.childNodes].map(describe).join('');
}

function describe(node: Node): string {
	if (node instanceof Text) return node.data;
	if (!(node instanceof Element)) return '';

	const classes = [...node.classList].filter((name) => !name.startsWith('svelte-'));
	const attributes = [...node.attributes]
		.filter(({ name }) => name !== 'class')
		.map(({ name, value }) => `${name}=${value}`);
	const tag = [node.localName, ...classes.sort(), ...attributes.sort()].join(' ');
	return `<${tag}>${markup_of(node)}</>`;
}
