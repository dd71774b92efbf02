// Svelte does not count a loop as a write to its variable, so only a `const` is a constant.
export default {
	expanded: { Label: 4 },
	html: '<b>b</b> <b>c</b> <b>b</b> <b>fixed</b>'
};
