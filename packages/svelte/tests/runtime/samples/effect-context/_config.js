export default {
	mode: 'runes',
	expanded: { Reader: 2, Frame: 1 },
	html: '<div title="frame"></div>',
	test({ logged }) {
		logged(['frame in frame', 'inner in frame', 'outer in host']);
	}
};
