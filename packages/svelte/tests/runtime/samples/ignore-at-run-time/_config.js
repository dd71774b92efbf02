export default {
	mode: 'runes',
	html: '<p>a hint</p><b>a</b><p>a</p>'
};
