export default {
	html: '<p>Hello, Ada</p><p>Goodbye, Ada</p><p>Hello, Bo</p><p>Goodbye, Bo</p>'
};
