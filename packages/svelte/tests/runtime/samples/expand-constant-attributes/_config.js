function check({ assert, target }) {
	const button = target.querySelector('button');
	assert.equal(button.disabled, false);
	assert.ok(button.classList.contains('[&>b]:bold'));
}

export default {
	expanded: { Button: 1 },
	test: check,
	test_server: check
};
