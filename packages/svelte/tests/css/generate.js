// Random markup and selectors. The same seed always gives the same ones.

const TAGS = ['div', 'section', 'span'];
const CLASSES = ['a', 'b', 'c'];

export function create_generator(seed) {
	let state = seed * 7919 + 1;

	function below(count) {
		state = (state * 48271) % 2147483647;
		return state % count;
	}

	const pick = (options) => options[below(options.length)];
	const some = (most, create) => Array.from({ length: 1 + below(most) }, create);

	/** Each of `extras` makes one more kind of node, from a function that makes its children. */
	function markup(depth, extras = []) {
		const children = () => (depth > 0 && below(4) > 0 ? markup(depth - 1, extras) : '');
		const filled = () => children() || '<i></i>';

		function element() {
			const tag = pick(TAGS);
			return `<${tag} class="${pick(CLASSES)}">${children()}</${tag}>`;
		}

		const blocks = [
			() => `{#if ${pick(['true', 'false'])}}${filled()}{/if}`,
			() => `{#if ${pick(['true', 'false'])}}${filled()}{:else}${filled()}{/if}`,
			() => `{#each ${pick(['[]', '[1]', '[1, 2]'])}}${filled()}{/each}`,
			() => `{#key 1}${filled()}{/key}`
		];

		const node = () =>
			pick([element, element, pick(blocks), ...extras.slice(0, 2).map(() => pick(extras))]);
		return some(3, () => node()(filled)).join('');
	}

	const simple = () => pick([pick(TAGS), `.${pick(CLASSES)}`, `.${pick(CLASSES)}`]);
	const combinator = () => pick([' ', ' > ', ' + ', ' ~ ']);

	function compound() {
		if (below(5) > 0) return simple();

		return pick([
			`${simple()}:has(${combinator().trimStart()}${simple()})`,
			`${simple()}:has(${simple()}${combinator()}${simple()})`,
			`${simple()}:not(${simple()})`,
			`:is(${simple()}, ${simple()})`
		]);
	}

	const selector = () => some(3, compound).reduce((left, right) => left + combinator() + right);

	/** Rule `i` sets the property `--rule-i`. */
	function rules(count, { globals = false } = {}) {
		return Array.from({ length: count }, (_, i) => {
			const block = `{ --rule-${i}: 1 }`;
			const start = globals && below(4) === 0 ? `:global(${simple()})${combinator()}` : '';

			return below(5) === 0
				? `${start}${selector()} { &${combinator()}${compound()} ${block} }`
				: `${start}${selector()} ${block}`;
		}).join('\n');
	}

	return { below, pick, markup, rules };
}
