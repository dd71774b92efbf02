export default {
	html: '<p>-</p><p>key</p>',
	expanded: { Names: 1 }
};
