// Text beside a constant prop is decoded by itself, so the two never form an entity.
export default {
	expanded: { Url: 1, Number: 1, Split: 1, Return: 1 },
	test({ texts }) {
		texts('code', ['?q=1&region=x', '&#65;', '&lt;&t;¬t;']);
		texts('samp', ['a\rb']);
	}
};
