export default {
	mode: 'runes',
	async test({ click, texts, find, settle }) {
		click('#xb');
		texts('p', ['b|a|s|dark']);

		// The order is that of the group's own inputs, although `b` is ticked further up in another.
		click('#yb');
		texts('p', ['b|a,b|s|dark']);

		for (const selector of ['#host', '#moving', '#m']) click(selector);
		texts('p', ['b,c,d|a,b|m|dark']);

		// An input follows its key to another group.
		click('button');
		click('#moving');
		click('#xa');
		texts('p', ['a,b,d|a,b,c|m|dark']);

		find('form').reset();
		await settle();
		texts('p', ['|||']);
	}
};
