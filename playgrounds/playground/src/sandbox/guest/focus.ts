// The app starts anew on every keystroke. If it could take the focus, the user could not type on.
import type { GuestMessage } from '../protocol.ts';

type Methods = Record<string, ((this: HTMLElement, ...args: unknown[]) => unknown) | undefined>;

const FOCUSING: [object, string[]][] = [
	[HTMLElement.prototype, ['showPopover', 'togglePopover']],
	[HTMLDialogElement.prototype, ['show', 'showModal']],
	[HTMLInputElement.prototype, ['select']],
	[HTMLTextAreaElement.prototype, ['select']]
];

/** Calls `instead` in place of a method for as long as the user is outside the frame. */
function intercept(
	object: object,
	name: string,
	instead: (element: HTMLElement, call: () => unknown) => unknown
): void {
	const original = (object as Methods)[name];
	if (!original) return;

	(object as Methods)[name] = function (...args) {
		const call = (): unknown => original.apply(this, args);
		return document.hasFocus() ? call() : instead(this, call);
	};
}

export function leave_focus_alone(send: (message: GuestMessage) => void): void {
	for (const object of [window, HTMLElement.prototype, SVGElement.prototype]) {
		intercept(object, 'focus', () => {});
	}

	// These have other work to do. Nothing in an inert element can be focused.
	for (const [prototype, names] of FOCUSING) {
		for (const name of names) {
			intercept(prototype, name, (element, call) => {
				const { inert } = element;
				element.inert = true;
				try {
					return call();
				} finally {
					element.inert = inert;
				}
			});
		}
	}

	for (const [name, answer] of Object.entries({
		alert: undefined,
		confirm: false,
		prompt: null,
		print: undefined
	})) {
		const original = (window as unknown as Methods)[name]!.bind(window as never);

		(window as unknown as Methods)[name] = (...args) => {
			if (!document.hasFocus()) {
				console.warn(`${name}() is skipped while you are outside the result:`, ...args);
				return answer;
			}

			// The frame cannot answer the playground while the dialog is open.
			send({ type: 'waiting' });
			return original(...args);
		};
	}

	// For any other way to take the focus, the playground takes it back.
	addEventListener('focus', () => {
		setTimeout(() => navigator.userActivation?.isActive || send({ type: 'focused' }));
	});
}
