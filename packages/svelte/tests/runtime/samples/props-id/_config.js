function check({ assert, target }, prefix) {
	const read = (name) =>
		[...target.querySelectorAll(`[${name}]`)].map((each) => each.getAttribute(name));
	const [host, ...ids] = read('id');
	assert.equal(new Set([host, ...ids]).size, 4);
	assert.equal(read('for').join(), ids.join());
	assert.equal(read('data-host').join(), host);
	for (const id of ids) assert.equal(id[0], prefix);
}

export default {
	mode: 'runes',
	test: (page) => check(page, page.hydrated ? 's' : 'c'),
	test_server: (page) => check(page, 's')
};
