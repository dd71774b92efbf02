export default {
	warnings: ['store_rune_conflict'],
	html: '<p>~a~</p>'
};
