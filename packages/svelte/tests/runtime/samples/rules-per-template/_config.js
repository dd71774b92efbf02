export default {
	mode: 'runes',
	test({ click, texts }) {
		for (const id of ['#host', '#old', '#new']) click(id);
		texts('button', ['111', 'old', 'new']);
	}
};
