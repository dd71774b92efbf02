export default {
	mode: 'runes',
	html: '<b>bound</b>'
};
