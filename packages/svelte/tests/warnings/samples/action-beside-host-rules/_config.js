export default {
	warnings: ['.exported', '.passed', '.forwarded', '.borrowed'].map((at) => ({
		code: 'css_unused_selector',
		line: 15,
		at
	}))
};
