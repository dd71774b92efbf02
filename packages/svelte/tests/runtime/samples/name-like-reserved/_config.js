export default {
	html: '12345'
};
