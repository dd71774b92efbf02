export default {
	deprecated: ['const_tag_deprecated'],
	html: '<p>1px</p><p>{"a":"wrong","b":-1}</p>'
};
