export default {
	mode: 'runes',
	expanded: { Inner: 1, Outer: 1 },
	html: '<i id="a" lang="en">id,lang</i><b title="b">title</b>'
};
