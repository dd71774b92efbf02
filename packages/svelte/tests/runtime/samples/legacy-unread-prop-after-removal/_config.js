export default {
	mode: 'legacy',
	deprecated: ['legacy_mode_deprecated'],
	async: false,
	// The server evaluates every prop, also the one that throws.
	server: false,
	migrate: false,
	allowed: ['derived_inert'],
	expanded: { Details: 1 },
	async test({ click, logged, settle }) {
		click('button');
		await settle();
		logged(['Ada']);
	}
};
