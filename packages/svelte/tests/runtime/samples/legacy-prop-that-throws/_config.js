export default {
	mode: 'legacy',
	deprecated: ['legacy_mode_deprecated'],
	async: false,
	migrate: false,
	// The server evaluates every prop.
	server: false,
	html: '<button>greet</button>',
	test({ act, click, logged, props }) {
		act(() => (props.user = { name: 'Ada' }));
		click('button');
		logged(['Ada']);
	},
	props: { user: null }
};
