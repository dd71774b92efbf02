import { expression } from './expressions.js';
import { pick } from './scope.js';
import { tags } from './tags.js';

/** `<svelte:head>`, which only the top level of a file or a template can hold. */
export function head(node, scope) {
	if (!node) return '';

	const value = expression(node.value, 'text', scope);
	const meta = `<meta name="${scope.owner.number}" content={${value}} />`;
	const contents = [
		() => meta,
		() => `<title>t{${value}}</title>`,
		() => `{#if ${value}}${meta}{/if}`,
		() => meta + tags.call(node.call, scope)
	];
	return `<svelte:head>${pick(contents, node.index)()}</svelte:head>`;
}
