// As with `export let`, a primitive that has not changed sets nothing off.
export default {
	mode: 'legacy',
	deprecated: ['action_deprecated', 'event_directive_deprecated', 'legacy_mode_deprecated'],
	migrate: false,
	expanded: { Watched: 2, Shown: 3 },
	test({ click, logged }) {
		logged(['expanded 1', 'text no. 1', 'item 1']);
		click('#rename');
		logged([]);
		click('#advance');
		logged(['file 2', 'member 2', 'spread 2']);
		click('#promote');
		logged(['expanded 2', 'text no. 2', 'item 2']);
	}
};
