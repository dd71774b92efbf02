export default {
	html: '<div>Hello Ada</div>'
};
