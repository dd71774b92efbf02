export default {
	deprecated: ['const_tag_deprecated'],
	html: '<b>1</b><b>1</b><b>4</b><b>4</b>'
};
