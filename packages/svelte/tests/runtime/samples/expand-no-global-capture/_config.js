export default {
	html: '<p>1px</p><p>{"a":"wrong","b":-1}</p>'
};
