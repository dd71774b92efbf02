export default {
	hoisted: { Ping: false, Pong: false },
	test({ click, texts }) {
		texts('p', ['ping pong, ping pong.']);
		click('button');
		texts('p', ['ping pong, ping pong!']);
	}
};
