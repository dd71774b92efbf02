export default {
	mode: 'runes',
	hoisted: { Field: true },
	html: '<p>host empty string</p><p>true full string</p>'
};
