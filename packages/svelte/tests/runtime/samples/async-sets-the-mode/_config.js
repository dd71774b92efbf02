export default {
	mode: 'runes',
	async: true,
	html: '<p>late</p>'
};
