let resolve;

export default {
	mode: 'runes',
	async: true,
	props: { answer: new Promise((fulfil) => (resolve = fulfil)) },
	html: '<i>waiting</i>',
	async test({ html, settle }) {
		resolve(42);
		await settle();
		html('<p>42</p>');
	}
};
