export default {
	mode: 'runes',
	props: { size: 7 },
	hoisted: {
		Pure: true,
		UsesPure: true,
		ReadsProp: false,
		UsesReader: false,
		HoldsReader: false,
		Nested: false
	},
	html: '<p>2px 1</p><p>local</p><p>7</p><p>7</p>'
};
