// A start value that a component binds to a store or state of the module shows in the markup above it.
export default {
	mode: 'runes',
	hoisted: { Name: true, Role: true },
	html: '<p>[Ada] [admin]</p><p>[Oslo]</p>'
};
