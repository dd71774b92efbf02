// Who wants what. The element's own part is read from its twin, which no action touches.
import { ACTION_STYLES, ATTRIBUTE_NAMES, LONGHANDS } from './steps.js';

/** This one has a spread in the place of directives. */
const SPREAD = 1;

/** What a test can see of an element. */
export function observe(element) {
	const computed = getComputedStyle(element);
	const inline = [...element.style];
	const style = (name) =>
		inline.includes(name)
			? [computed.getPropertyValue(name), element.style.getPropertyPriority(name)]
			: null;

	return {
		classes: [...element.classList].sort(),
		styles: Object.fromEntries([...LONGHANDS, 'order'].map((name) => [name, style(name)])),
		title: element.getAttribute('title'),
		draggable: element.getAttribute('draggable'),
		disabled: element.disabled,
		checked: element.checked
	};
}

export class Model {
	/** The actions that run, in the order in which they started. */
	running = [];
	/** For each attribute, the actions that have written it since the element did, the latest last. */
	writers = Object.fromEntries(ATTRIBUTE_NAMES.map((name) => [name, []]));

	constructor(wanted) {
		this.wanted = wanted.map((values) => ({ ...values }));
	}

	toggle(action) {
		const { running } = this;
		this.running = running.includes(action) ? without(running, action) : [...running, action];
		for (const name of ATTRIBUTE_NAMES) this.write(action, name);
	}

	update(action, name, value) {
		if (this.wanted[action][name] === value) return;
		this.wanted[action][name] = value;
		if (name in this.writers) this.write(action, name);
	}

	write(action, name) {
		this.writers[name] = without(this.writers[name], action);
		if (this.wants(action, name)) this.writers[name].push(action);
	}

	wants(action, name) {
		const value = this.wanted[action][name];
		if (!this.running.includes(action) || value === null) return false;
		return value !== false || name === 'draggable';
	}

	own_write(name) {
		if (name in this.writers) this.writers[name] = [];
	}

	classes() {
		return this.running.flatMap((action) => {
			const values = this.wanted[action];
			const names = values.class ? values.class.split(' ') : [];
			if (action === SPREAD) return names;
			return values['class:a'] ? [...names, 'a'] : without(names, 'a');
		});
	}

	declarations() {
		return this.running.flatMap((action) => {
			const values = this.wanted[action];
			let list = values.style ? values.style.split('; ') : [];
			if (action === SPREAD) return list;

			const names = ['color', 'background', 'scroll-margin-top'];
			list = list.filter((each) => !names.includes(each.split(':')[0]));

			for (const name of names.filter((name) => values[`style:${name}`])) {
				const priority = name === 'scroll-margin-top' ? ' !important' : '';
				list.push(`${name}: ${values[`style:${name}`]}${priority}`);
			}
			return list;
		});
	}

	/** The handlers that an event reaches. */
	handlers() {
		return [...this.running.filter((action) => this.wanted[action].listens), 'own'].sort();
	}

	/** What `observe` must say of the element, if it says `own` of the twin. */
	expect(own) {
		const result = structuredClone(own);
		result.classes = [...new Set([...own.classes, ...this.classes()])].sort();

		for (const declaration of this.declarations()) {
			const priority = declaration.endsWith('!important') ? 'important' : '';
			for (const [name, value] of Object.entries(ACTION_STYLES[declaration])) {
				if (priority || !result.styles[name]?.[1]) result.styles[name] = [value, priority];
			}
		}

		for (const [name, writers] of Object.entries(this.writers)) {
			if (writers.length === 0) continue;
			const value = this.wanted[writers.at(-1)][name];
			result[name] = name === 'draggable' ? String(value) : value;
		}
		return result;
	}
}

function without(list, item) {
	return list.filter((each) => each !== item);
}
