export default {
	mode: 'legacy',
	deprecated: ['legacy_mode_deprecated'],
	async: false,
	migrate: false,
	allowed: ['derived_inert'],
	expanded: { Details: 1 },
	async test({ click, logged, settle }) {
		click('button');
		await settle();
		logged(['Ada']);
	}
};
