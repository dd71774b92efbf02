export default {
	async: false,
	expanded: { Message: 1 },
	html: '<p>done</p><b>none</b>'
};
