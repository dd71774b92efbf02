function check({ assert, target }) {
	assert.ok(target.querySelector('button').classList.contains('[&>b]:bold'));
}

export default {
	expanded: { Button: 1 },
	test: check,
	test_server(page) {
		check(page);
		page.assert.equal(page.target.querySelector('button').getAttribute('disabled'), '');
	}
};
