export default {
	mode: 'runes',
	html: '<p>4 2 string</p><p>6 3 string</p><p>first second</p><p>6</p>'
};
