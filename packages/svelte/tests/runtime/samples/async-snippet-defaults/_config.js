export default {
	mode: 'runes',
	async: true,
	html: '<ul><li>a late</li><li>late</li></ul>'
};
