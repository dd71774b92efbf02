export default {
	test({ click, fire, logged }) {
		function fire_all() {
			fire(window, 'resize');
			fire(document, 'visibilitychange');
			fire(document.body, 'mouseenter');
		}
		fire_all();
		logged(['host', 'own window', 'own document', 'own body']);
		click('button');
		fire_all();
		logged(['host']);
	}
};
