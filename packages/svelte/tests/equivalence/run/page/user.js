const CONTROLS = '[data-click], input, textarea, select, details, dialog, audio, video';

const fire = (element, type) => element.dispatchEvent(new Event(type, { bubbles: true }));

/** Does what a user does with that kind of element. The browser's own events would come a task later. */
function use(element, index) {
	if (!(element instanceof HTMLElement)) {
		element.dispatchEvent(new MouseEvent('click', { bubbles: true }));
	} else if (element.matches('details, dialog')) {
		element.open = !element.open;
		element.dispatchEvent(new Event('toggle'));
	} else if (element.matches('audio, video')) {
		element.muted = !element.muted;
		element.dispatchEvent(new Event('volumechange'));
	} else if (element.matches('select')) {
		element.selectedIndex = index % element.length;
		fire(element, 'change');
	} else if (element.matches('textarea, input:not([type=checkbox], [type=radio])')) {
		element.value = element.type === 'range' ? index : element.value + 'k';
		fire(element, 'input');
	} else {
		element.click();
	}
}

/** What a script outside Svelte does. A spread takes back some of this, and an attribute none. */
function tamper(element, index) {
	for (const name of ['title', 'data-x', 'data-part', 'aria-label', 'hidden']) {
		if (index % 2) element.removeAttribute(name);
		else element.setAttribute(name, 'foreign');
	}
	element.classList.add('foreign');
}

/** The actions of a step, as functions. Updates are applied after each. */
export function list_actions({ kind, target, index = 0 }, number, root) {
	if (kind === 'set') return [() => dispatchEvent(new CustomEvent('step', { detail: number }))];
	if (kind === 'reset') return [() => root.reset()];

	const is_foreign = kind === 'insert' || kind === 'tamper';
	const all = [...root.querySelectorAll(is_foreign ? 'div, span, em, section' : CONTROLS)];
	const chosen =
		target === undefined ? all.slice(0, 6) : all.slice(target % all.length).slice(0, 1);

	return chosen.map((element) => () => {
		if (!element.isConnected) return;
		if (kind === 'use') use(element, index);
		else if (kind === 'focus') element.focus({ preventScroll: true });
		else if (kind === 'tamper') tamper(element, index);
		else element[index % 2 ? 'prepend' : 'append'](document.createElement('ins'));
	});
}
