export default {
	mode: 'runes',
	server: false,
	options: { customElement: true },
	async test({ assert, click, html, logged, settle, target }) {
		const card = document.createElement('my-card');
		card.setAttribute('label', 'one');
		card.addEventListener('picked', () => console.log('picked'));
		target.append(card);
		await settle();
		const button = card.shadowRoot.querySelector('button');
		html('one passed', button);
		assert.match(card.shadowRoot.querySelector('style').textContent, /order:\s*1/);
		card.label = 'two';
		click(button);
		html('two passed', button);
		logged(['picked']);
		card.remove();
		await settle();
	}
};
