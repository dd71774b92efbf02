export default {
	mode: 'runes',
	async: true,
	html: '<section title="provided"><p>provided</p></section><p>none</p>'
};
