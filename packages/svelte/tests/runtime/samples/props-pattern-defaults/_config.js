export default {
	mode: 'runes',
	props: { unit: 'cm' },
	hoisted: { Size: false },
	html: '<p>2 2 5 none 0</p><p>1 1 a 2</p>'
};
