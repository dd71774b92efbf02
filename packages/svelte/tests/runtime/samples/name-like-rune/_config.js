export default {
	mode: 'runes',
	props: { text: 'host' },
	html: '<p>own host 1 function</p><p>2</p>'
};
