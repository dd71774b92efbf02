export default {
	warnings: [
		{ code: 'css_unused_selector', line: 6, at: '.passed' },
		{ code: 'css_unused_selector', line: 7, at: '.host' },
		{ code: 'css_unused_selector', line: 19, at: 'b' },
		{ code: 'css_unused_selector', line: 20, at: '.missing' }
	]
};
