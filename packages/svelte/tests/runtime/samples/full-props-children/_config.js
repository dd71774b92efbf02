export default {
	mode: 'runes',
	html: '<h1><i>*</i>Title</h1><p>body</p>'
};
