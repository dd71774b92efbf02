// Runs in the browser: plays each program on a real element, and compares that with the model.
import fc from 'fast-check';
import { flushSync, mount, unmount } from 'svelte';
import App from './fixtures/App.svelte';
import { Model, observe } from './model.js';
import { programs, VARIABLES } from './steps.js';

const target = document.body.appendChild(document.createElement('div'));
target.style.cssText = VARIABLES;

function assert_equal(actual, expected) {
	const [a, b] = [actual, expected].map((each) => JSON.stringify(each));
	if (a !== b) throw new Error(`Expected ${b}\nActual   ${a}`);
}

function set_text(node, name, text) {
	if (text === null) node.removeAttribute(name);
	else node.setAttribute(name, text);
}

/** Mounts a program, and returns a function for each type of step. */
function start({ form, own, wanted }) {
	const model = new Model(wanted);
	const heard = [];
	const state = $state({
		own: { values: own },
		running: [false, false, false],
		parameters: wanted.map((values, i) => ({ values, onkeydown: () => heard.push(i) }))
	});

	const app = mount(App, { target, props: { ...state, form, heard } });
	flushSync();

	const [element, twin] = target.children;

	let has_script_written = false;
	function on_both(write) {
		has_script_written = true;
		write(element);
		write(twin);
	}

	// The stated limit: nothing tells of a write of the class or property that an action has set.
	const is_added = (name) => model.classes().includes(name) && !twin.classList.contains(name);
	const is_unseen = (name, value) =>
		(name === 'class:a' && value && is_added('a')) ||
		(name === 'checked' && value && model.running.some((each) => model.wants(each, name)));

	// Nor does anything tell of a `class={…}` or `style={…}` that changes and changes back before the
	// records are delivered. That matters only if a script had taken a part of it off the element.
	let replaced = [];
	const is_unseen_return = (name, value) =>
		has_script_written &&
		['class', 'style'].includes(name) &&
		replaced.some((each) => each.name === name && (each.value ?? '') === (value ?? ''));

	return {
		svelte({ change: [name, value] }) {
			if (state.own.values[name] === value || is_unseen(name, value)) return;
			if (is_unseen_return(name, value)) return;
			replaced.push({ name, value: state.own.values[name] });
			state.own.values[name] = value;
			model.own_write(name);

			// Outside a spread, Svelte writes `disabled` again at each update of the element.
			if (form === 'attributes') model.own_write('disabled');
		},
		update({ action, change: [name, value] }) {
			state.parameters[action] = {
				...state.parameters[action],
				values: { ...state.parameters[action].values, [name]: value }
			};
			model.update(action, name, value);
		},
		toggle({ action }) {
			state.running[action] = !state.running[action];
			model.toggle(action);
		},
		assign({ change: [name, value] }) {
			if (is_unseen(name, value)) return;
			on_both((node) => (value === null ? node.removeAttribute(name) : (node[name] = value)));
			model.own_write(name);
		},
		toggle_class({ name, is_on }) {
			if (!is_on || !is_added(name)) on_both((node) => node.classList.toggle(name, is_on));
		},
		set_class({ text }) {
			if (!text?.split(' ').some(is_added)) on_both((node) => set_text(node, 'class', text));
		},
		set_property({ declaration }) {
			const [name, value, priority] = declaration.split(/: | !/);
			on_both((node) => node.style.setProperty(name, value, priority));
		},
		remove_property: ({ name }) => on_both((node) => node.style.removeProperty(name)),
		set_style: ({ text }) => on_both((node) => set_text(node, 'style', text)),

		async check() {
			await Promise.resolve();
			replaced = [];
			assert_equal(observe(element), model.expect(observe(twin)));

			element.dispatchEvent(new Event('keydown', { bubbles: true }));
			assert_equal(heard.splice(0).sort(), model.handlers());
		},
		/** With no action left, nothing shows that there ever was one. */
		async finish() {
			for (const action of model.running) this.toggle({ action });
			flushSync();
			await this.check();
			const own = [...twin.style];
			assert_equal(
				[...element.style].filter((name) => !own.includes(name)),
				[]
			);
		},
		stop: () => unmount(app)
	};
}

async function play(program) {
	const player = start(structuredClone(program));
	try {
		for (const step of program.steps) {
			if (step.type === 'check') await player.check();
			else flushSync(() => player[step.type](step));
		}
		await player.finish();
	} finally {
		await player.stop();
	}
}

const omit_unset = (key, value) => (key.length > 1 ? (value ?? undefined) : value);

/** Resolves to a report on each of the first few seeds that fail, with its program made small. */
window.run_seeds = async (from, count) => {
	const property = fc.asyncProperty(programs, play);
	const failures = [];

	for (let seed = from; seed < from + count && failures.length < 3; seed += 1) {
		const result = await fc.check(property, { seed, numRuns: 1, unbiased: true });
		if (!result.failed) continue;
		const program = JSON.stringify(result.counterexample[0], omit_unset);
		failures.push(`Seed ${seed}: ${program}\n${result.errorInstance.message}`);
	}
	return failures;
};
