// As in a file, white space between the elements of an SVG is dropped.
function check({ assert, target }) {
	assert.equal(target.querySelectorAll('g').length, 2);
	assert.equal(target.querySelector('svg').textContent, '');
}

export default { test: check, test_server: check };
