export default {
	mode: 'runes',
	html: '<b>2 4</b><i>1</i><b>2 4</b>'
};
