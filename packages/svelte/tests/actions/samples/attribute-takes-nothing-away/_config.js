export default {
	test: ({ html }) => html('<button disabled hidden>text</button>')
};
