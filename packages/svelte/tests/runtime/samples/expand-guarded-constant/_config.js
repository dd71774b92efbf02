export default {
	html: '<p>a</p><p>b</p><p>none</p>',
	expanded: { Option: 3 }
};
