export default {
	deprecated: ['const_tag_deprecated'],
	html: '<p>true true true true</p>'
};
