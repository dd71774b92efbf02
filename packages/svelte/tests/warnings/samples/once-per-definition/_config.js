export default {
	warnings: [{ code: 'a11y_missing_attribute', line: 1, at: '<img src="a.png" />' }]
};
