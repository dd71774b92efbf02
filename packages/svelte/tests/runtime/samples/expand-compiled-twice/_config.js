// Upstream edits these nodes while it compiles them for the server.
function check(assert, target) {
	const all = (selector) => [...target.querySelectorAll(selector)];

	assert.deepEqual(
		all('p').map(({ className }) => className.split(' ').length),
		[2, 2]
	);
	assert.deepEqual(
		all('textarea').map(({ value }) => value),
		['\na', '\nb']
	);
	assert.deepEqual(
		all('i').map(({ id }) => id),
		['a', 'b']
	);
}

export default {
	mode: 'runes',
	expanded: { Field: 2 },
	test: ({ assert, target }) => check(assert, target),
	test_server: ({ assert, target }) => check(assert, target)
};
