export default {
	mode: 'runes',
	html: '<p>1</p><i>view</i>'
};
