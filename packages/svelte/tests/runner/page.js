import assert from 'node:assert/strict';
import { collect_garbage, settle } from './app.js';
import { parse_html, serialize } from './html.js';

export function assert_html(parent, expected) {
	assert.equal(
		serialize(parent, { loose: true }),
		serialize(parse_html(expected), { loose: true })
	);
}

/** What a sample's `test` drives the page with. Each step is recorded in `trace`. */
export function create_page(app, target, trace) {
	const { flushSync } = app.load('svelte');
	const { window } = app;
	let logs_read = 0;

	function find(selector) {
		if (typeof selector !== 'string') return selector;
		const element = target.querySelector(selector);
		assert.ok(element, `Nothing matches ${selector} in ${serialize(target)}`);
		return element;
	}

	function act(action) {
		action();
		flushSync();
		trace.push(serialize(target));
	}

	function fire(selector, type, init) {
		const event = new window.CustomEvent(type, { bubbles: true, cancelable: true, ...init });
		act(() => find(selector).dispatchEvent(event));
	}

	return {
		assert,
		target,
		find,
		act,
		fire,
		collect_garbage,
		load: app.load,
		click: (selector) => act(() => find(selector).click()),
		async real_click(selector) {
			await app.real_click(find(selector));
			await settle(app);
		},
		type(selector, value) {
			find(selector).value = value;
			fire(selector, 'input');
		},
		async settle() {
			await settle(app);
			trace.push(serialize(target));
		},
		html: (expected, selector = target) => assert_html(find(selector), expected),
		texts(selector, expected) {
			const texts = [...target.querySelectorAll(selector)].map((each) => each.textContent);
			assert.deepEqual(texts, [...expected]);
		},
		style(selector, property, expected) {
			const value = window.getComputedStyle(find(selector)).getPropertyValue(property);
			assert.equal(value, expected, `${property} of ${selector} is '${value}', not '${expected}'`);
		},
		logged(expected) {
			assert.deepEqual(app.logs.slice(logs_read), [...expected]);
			logs_read = app.logs.length;
		}
	};
}
