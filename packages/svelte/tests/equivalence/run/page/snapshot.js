const PROPERTIES =
	'value checked defaultValue indeterminate open muted loop selected selectedIndex disabled selectionStart'.split(
		' '
	);
const XHTML = 'http://www.w3.org/1999/xhtml';

function print_attribute({ name, value }) {
	if (name !== 'class') return ` ${name}=${JSON.stringify(value)}`;
	const classes = value.split(/\s+/).filter((each) => each && !each.startsWith('svelte-'));
	return classes.length > 0 ? ` class="${classes.join(' ')}"` : '';
}

/** Markup without comments and scope classes, in which adjacent text is merged. */
export function print_children(parent) {
	let html = '';
	for (let node = parent.firstChild; node; node = node.nextSibling) {
		if (node.nodeType === Node.TEXT_NODE) html += node.data.replaceAll('<', '&lt;');
		if (node.nodeType !== Node.ELEMENT_NODE) continue;

		const name = (node.namespaceURI === XHTML ? '' : 'svg:') + node.localName;
		const attributes = [...node.attributes].map(print_attribute).sort().join('');
		html += `<${name}${attributes}>${print_children(node)}</${name}>`;
	}
	return html;
}

function print_properties(element) {
	const values = PROPERTIES.filter((name) => name in element).map(
		(name) => `${name}=${element[name]}`
	);
	return values.length > 0 ? `${element.localName}(${values.join(' ')})` : '';
}

/** The rules that match, and the value that wins. */
function print_styles(elements, rules, property) {
	const own = rules.filter(({ style }) => style.getPropertyValue(property));
	if (own.length === 0) return '';

	return elements
		.flatMap((element, i) => {
			const matching = own.filter(({ selectorText }) => element.matches(selectorText));
			if (matching.length === 0) return [];
			const values = matching.map(({ style }) => style.getPropertyValue(property)).sort();
			return `${i}: ${getComputedStyle(element).getPropertyValue(property)} of ${values}`;
		})
		.join('; ');
}

/** Returns a function that describes what is in `target` now. Elements are numbered as they first appear. */
export function watch(target, sheet) {
	const numbers = new Map();
	const rules = [...sheet.cssRules];
	const written = [];
	const observer = new MutationObserver((records) => written.push(...records));
	observer.observe(target, { subtree: true, attributeFilter: ['src'] });

	return function snapshot() {
		const elements = [...target.querySelectorAll('*')];
		for (const element of elements) if (!numbers.has(element)) numbers.set(element, numbers.size);

		return {
			dom: print_children(target),
			head: print_children(document.head),
			reloads: [...written.splice(0), ...observer.takeRecords()]
				.map((record) => numbers.get(record.target))
				.sort()
				.join(),
			'attribute order': elements.map((element) => element.getAttributeNames()).join(' '),
			properties: elements.map(print_properties).filter(Boolean).join(' '),
			identity: elements.map((element) => numbers.get(element)).join(),
			focus: String(elements.indexOf(document.activeElement)),
			styles: print_styles(elements, rules, 'order'),
			'outer styles': print_styles(elements, rules, 'flex-grow')
		};
	};
}
