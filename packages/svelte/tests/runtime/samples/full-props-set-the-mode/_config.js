export default {
	mode: 'runes',
	html: '<p class="a">you 1</p>'
};
