import { evaluated } from './probes.js';
import { set } from './state.svelte.js';
import updates from './updates.js';

// Sorted, because effects that were merged evaluate as often but not in the same order.
function log_evaluations() {
	console.log('evaluated', evaluated.splice(0).sort().join());
}

/** What the markup does not show: the values of inputs, and the rules that apply to each element. */
function log_state(target) {
	const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]);
	const state = [...target.querySelectorAll('*')].map((element) => {
		const matching = rules.filter((rule) => element.matches(rule.selectorText));
		return element.value ?? matching.map((rule) => rule.style.getPropertyValue('order')).sort();
	});
	console.log('state', JSON.stringify(state));
	log_evaluations();
}

export default {
	test({ act, click, target, type }) {
		log_state(target);

		for (const update of updates) {
			const elements = target.querySelectorAll(update.type === 'type' ? 'input' : '[data-click]');
			const element = elements[update.index % elements.length];

			if (update.type === 'set') act(() => set(update.key, update.value));
			else if (element && update.type === 'type') type(element, update.value);
			else if (element) click(element);
			log_state(target);
		}
	},
	test_server: log_evaluations
};
