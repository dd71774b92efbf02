// Any function may set a context, whatever its name, and also from the content of a template.
export default {
	mode: 'runes',
	options: { runes: true },
	warnings: ['state_referenced_locally'],
	expanded: { Reader: 4, Method: 1, Box: 1 },
	html: '<b>dark</b><i>dark</i><i>none</i><p><b>light</b><i>light</i></p><i>none</i>'
};
