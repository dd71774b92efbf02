export default {
	html: '<h1>title</h1><p>no content</p><p>empty</p>'
};
