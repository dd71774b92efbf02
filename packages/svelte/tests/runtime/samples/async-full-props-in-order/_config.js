export default {
	mode: 'runes',
	async: true,
	html: '<p>a 4</p><p>b 6</p><p>3 string</p>'
};
