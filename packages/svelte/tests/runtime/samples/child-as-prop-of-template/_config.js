export default {
	html: '<ul><li>a</li><li>b</li></ul><ol><li>also here</li></ol><ul><li>c!</li></ul>'
};
