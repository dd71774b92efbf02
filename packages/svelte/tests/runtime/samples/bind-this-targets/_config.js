export default {
	mode: 'runes',
	html: '<p>store</p><p>setter</p><p>local</p>'
};
