export default {
	mode: 'runes',
	html: '<time>noon</time>'
};
