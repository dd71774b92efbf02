import { get_document } from './app.js';

const ELEMENT = 1;
const TEXT = 3;

export function parse_html(html) {
	const template = get_document().createElement('template');
	template.innerHTML = html;
	return template.content;
}

/**
 * The children of a node as HTML, without comments and scope classes and with sorted attributes.
 * With `loose`, white space is collapsed, and dropped where it touches a tag.
 */
export function serialize(parent, { loose = false } = {}) {
	let html = '';
	let text = '';

	function flush() {
		const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
		html += loose ? escaped.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '') : escaped;
		text = '';
	}

	for (let node = parent.firstChild; node; node = node.nextSibling) {
		if (node.nodeType === TEXT) text += node.data;
		if (node.nodeType !== ELEMENT) continue;

		flush();
		const name = node.localName;
		html += `<${name}${attributes(node)}>${serialize(node, { loose })}</${name}>`;
	}

	flush();
	return html;
}

function attributes(element) {
	return element
		.getAttributeNames()
		.sort()
		.map((name) => {
			let value = element.getAttribute(name);
			if (name === 'class') {
				value = value
					.split(/\s+/)
					.filter((each) => each && !each.startsWith('svelte-'))
					.join(' ');
				if (!value) return '';
			}
			return ` ${name}=${JSON.stringify(value)}`;
		})
		.join('');
}
