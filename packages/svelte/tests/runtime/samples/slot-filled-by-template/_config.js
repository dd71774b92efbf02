export default {
	html: '<nav><a href="#home">home</a></nav><a href="#body">body</a>'
};
