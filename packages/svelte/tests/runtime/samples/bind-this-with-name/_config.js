export default {
	mode: 'runes',
	html: '<b>value</b><b>name</b>'
};
