export default {
	mode: 'runes',
	html: '<b>set</b><i>set</i>'
};
