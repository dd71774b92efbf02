// Runs in the page. Drives two elements with the same values: one through the runtime's spread, and
// one through the function that a resolved spread calls.
/* eslint-disable svelte/no-svelte-internal -- generated code is what imports these */
import 'svelte/internal/init-operations';
import { flushSync } from 'svelte';
import * as $ from 'svelte/internal/client';

const OUTSIDE = Symbol('a write from outside');
const object = { toString: () => '7' };

// prettier-ignore
const VALUES = [
	undefined, 'a', OUTSIDE, 'a', 5, 5, '5', true, false, null, OUTSIDE, null, undefined, OUTSIDE,
	undefined, '', 0, -1, object, 'a', () => {}, 'a', NaN, OUTSIDE, NaN, 'a'
];

// Its elements load nothing.
const inert = document.createElement('template').content.ownerDocument;

function create([namespace, tag]) {
	return inert.createElementNS(namespace, tag);
}

/** What can be seen of `element` after each value. */
function drive(element, name, start) {
	const step = $.state([VALUES[0]]);
	const seen = [];

	const stop = $.effect_root(() => start(element, () => $.get(step)[0]));

	for (const value of VALUES) {
		try {
			if (value === OUTSIDE) element.setAttribute(name, 'outside');
			else flushSync(() => $.set(step, [value]));
		} catch (error) {
			seen.push(error.name);
			break;
		}
		seen.push(element.outerHTML, String(element[name]), element.value, element.readOnly);
	}

	stop();
	return seen.join();
}

/** The names for which `write` does something else than the runtime's spread. */
export function differing_spreads(kind, names, write) {
	return names.filter((name) => {
		const spread = drive(create(kind), name, (element, value) => {
			$.attribute_effect(element, () => ({ [name]: value() }));
		});

		const resolved = drive(create(kind), name, (element, value) => {
			let last;
			$.template_effect(() => void (last = write(element, name, value(), last)));
		});

		return spread !== resolved;
	});
}

/** The names for which the number `NaN` is something else than that text. */
export function differing_nans(kind, names) {
	const written = (name, value) => {
		const element = create(kind);
		try {
			$.set_attribute(element, name, value);
			return element.outerHTML;
		} catch (error) {
			return error.name;
		}
	};
	return names.filter((name) => written(name, NaN) !== written(name, 'NaN'));
}

/** All of an element's properties, as they are written and in lower case. */
export function properties(kind) {
	const names = [];
	for (const name in create(kind)) names.push(name, name.toLowerCase());
	return names;
}

export { $ };
