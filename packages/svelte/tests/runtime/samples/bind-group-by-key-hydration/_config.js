export default {
	mode: 'runes',
	test({ texts, hydrated }) {
		texts('p', [hydrated ? 'b|a|s|light' : '|a|s|dark']);
	}
};
