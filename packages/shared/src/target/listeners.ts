// An action's listener runs at the element. Svelte runs the element's own `onclick` later, when the
// event reaches the root, and not at all if it was stopped or the element was disabled by then.
import { kept_by_svelte } from './kept-by-svelte.ts';

/** `on` of `svelte/events`, which keeps a listener in order with delegated handlers. */
export type On = (
	element: Element,
	type: string,
	handler: (event: Event) => void,
	options: AddEventListenerOptions
) => () => void;

type Handler = EventListener | null | undefined;
type Control = Element & { disabled?: unknown };

/** Adds a listener that cannot take an event from the element's own handler. */
export function add_listener(
	element: Control,
	on: On,
	type: string,
	handler: Handler,
	options: AddEventListenerOptions
): () => void {
	if (options.capture) return on(element, type, (event) => handler?.call(element, event), options);

	if ('disabled' in element) return add_control_listener(element, on, type, handler, options);
	return on(element, type, (event) => run_handler(element, handler, event), options);
}

function run_handler(element: Control, handler: Handler, event: Event): void {
	const is_own_due = is_due(element, event);
	handler?.call(element, event);
	if (is_own_due && event.cancelBubble) {
		kept_by_svelte(element, 'events')?.[event.type]?.call(element, event);
	}
}

/** For an element that `handler` may disable, by itself or through state. */
function add_control_listener(
	element: Control,
	on: On,
	type: string,
	handler: Handler,
	options: AddEventListenerOptions
): () => void {
	/** The event that `handler` has seen, and that the element's own handler is still to see. */
	let pending: Event | undefined;
	let is_removed = false;

	function handle(event: Event): void {
		if (is_due(element, event)) pending = event;
		run_handler(element, handler, event);
		if (event.cancelBubble) pending = undefined;
	}

	// A listener of its own, since the browser lets Svelte update the page between two listeners.
	function after_update(event: Event): void {
		const was_pending = pending === event;
		pending = undefined;
		if (is_removed) element.removeEventListener(type, after_update);
		if (was_pending && !is_due(element, event)) run_own_handler_once(element, event);
	}

	const remove = on(element, type, handle, options);
	element.addEventListener(type, after_update, options);

	return () => {
		remove();
		is_removed = true;
		if (!pending) element.removeEventListener(type, after_update);
	};
}

/** Whether Svelte would run the element's own handler, as things stand. */
function is_due(element: Control, event: Event): boolean {
	return !event.cancelBubble && (!element.disabled || event.target === element);
}

function run_own_handler_once(element: Element, event: Event): void {
	const handlers = kept_by_svelte(element, 'events');
	const { type } = event;
	if (!handlers?.[type]) return;
	handlers[type].call(element, event);

	// The handler may have enabled the element again, and then Svelte would run it too.
	const own = handlers[type];
	handlers[type] = (next) => {
		if (next === event) return;
		handlers[type] = own;
		own?.call(element, next);
	};
}
