<!--
	@component
	Stands for the element that an action is used on, and adds its props to that element.
	`svelte-template eject` wrote this file, for the actions that were written as markup.
-->
<script module lang="ts">
	/* eslint-disable -- This file goes into projects with any rules. */
	import { getAllContexts, getContext, mount, unmount, untrack, type Component } from 'svelte';
	import { fromAction, type Attachment } from 'svelte/attachments';
	import type { HTMLAttributes } from 'svelte/elements';
	import { on } from 'svelte/events';
	// The build puts the code and the types of `packages/shared` in the place of these two imports.
	import {
		action_or_attachment,
		add_listener,
		Decoration,
		resolve_parameters
	} from '../../../../shared/src/target/index.ts';
	import type { MarkupAction } from '../../../../shared/src/action-types.ts';

	/** Stands for a type parameter of an action. */
	export type Untyped = any;

	/** @typedef {any} Untyped */
	const ELEMENT = Symbol('element');

	/** Makes an action that mounts a component for each element. Its parameters are the props. */
	/** @type {<P>(component: import('svelte').Component<any, any, any>) => any} */
	export function createAction<P extends Record<string, any>>(
		component: Component<P, any, any>
	): MarkupAction<P> {
		return action_or_attachment((element, given) => start(component, element, given)) as any;
	}

	function start(component: Component<any>, element: Element, initial: any) {
		// In boxes, since legacy mode passes the same object again after it has changed.
		let given = $state.raw([initial]);
		const current = $derived({ parameters: resolve_parameters(given[0]) });

		// Each prop is derived by itself, so that new parameters disturb only what reads a changed one.
		const readers = new Map<string, () => unknown>();
		function read(key: string) {
			if (!readers.has(key)) {
				$effect.root(() => {
					const value = $derived(box(current.parameters[key]));
					readers.set(key, () => (Array.isArray(value) ? value[0] : value));
				});
			}
			return readers.get(key)!();
		}
		const box = (value: unknown) => (value && typeof value === 'object' ? [value] : value);

		const props = new Proxy(Object.create(null), {
			get: (_, key) => (typeof key === 'string' ? read(key) : undefined),
			set: (_, key, value) => Reflect.set(current.parameters, key, value),
			has: (_, key) => typeof key === 'string' && key in current.parameters,
			ownKeys: () => Object.keys(current.parameters),
			getOwnPropertyDescriptor(_, key) {
				const descriptor = Reflect.getOwnPropertyDescriptor(current.parameters, key);
				return descriptor && { ...descriptor, configurable: true };
			}
		});

		// The component renders nothing, but its styles go to the root that it is mounted in.
		const root = element.getRootNode?.() as ShadowRoot | undefined;
		const is_shadow = root?.nodeType === Node.DOCUMENT_FRAGMENT_NODE && root.host;
		const container = is_shadow ? root : (element.ownerDocument ?? document).createElement('div');
		const context = new Map([...currentContext(), [ELEMENT, element]]);
		const options = { target: container, props, context };
		let instance: object | null = untrack(() => mount(component, options));

		function destroy() {
			if (instance) unmount(instance);
			instance = null;
		}
		function update(parameters: unknown) {
			given = [parameters];
		}
		return Object.assign(() => destroy(), { update, destroy });
	}

	function currentContext(): Map<unknown, unknown> {
		try {
			return getAllContexts();
		} catch {
			// The action was called outside any component.
			return new Map();
		}
	}

	/** Does what `use:` does. */
	/** @type {(action: () => any, parameter?: () => any) => (element: Element) => void} */
	export function useAction<P>(
		action: () => ((element: any, parameter: P) => any) | null | undefined,
		parameter?: () => P
	): Attachment {
		return fromAction(
			(element: Element, value: any) => action()?.(element, value),
			() => readDeeply(parameter?.(), new Set())
		);
	}

	/** `use:` also updates an action when something inside its parameter changes. */
	function readDeeply(value: unknown, seen: Set<unknown>) {
		if (value && typeof value === 'object' && !('addEventListener' in value) && !seen.has(value)) {
			seen.add(value);
			for (const each of Object.values(value)) readDeeply(each, seen);
		}
		return value;
	}

	type EventOf<T> = T extends keyof HTMLElementEventMap ? HTMLElementEventMap[T] : any;

	/** Does what `on:` does. */
	/** @type {(type: string, handler: () => ((event: any) => any) | null | undefined, ...modifiers: string[]) => (element: Element) => void} */
	export function listen<T extends string>(
		type: T,
		handler: () => ((event: EventOf<T> & { currentTarget: any }) => unknown) | null | undefined,
		...modifiers: string[]
	): Attachment {
		const has = (modifier: string) => modifiers.includes(modifier);
		const passive = has('passive') || (has('nonpassive') ? false : undefined);

		return (element) => {
			function handle(event: any) {
				if (has('once')) stop();
				if ((has('trusted') && !event.isTrusted) || (has('self') && event.target !== element))
					return;
				if (has('preventDefault')) event.preventDefault();
				if (has('stopImmediatePropagation')) event.stopImmediatePropagation();
				if (has('stopPropagation')) event.stopPropagation();
				handler()?.call(element, event);
			}
			const stop = add_listener(element, on, type, handle, { capture: has('capture'), passive });
			return stop;
		};
	}

	/** Does what `bind:` does. */
	/** @type {(name: string, set: (value: any) => any, get?: () => any) => (element: Element) => void} */
	export function bindTo(
		name: string,
		set: (value: any) => unknown,
		get?: () => unknown
	): Attachment<any> {
		const bind = (element: any) => {
			if (name === 'this') {
				set(element);
				return () => set(null);
			}

			if (name === 'focused') {
				const report = () => set(element.ownerDocument.activeElement === element);
				const stops = [on(element, 'focus', report), on(element, 'blur', report)];
				report();
				return () => stops.forEach((stop) => stop());
			}

			// The text of an element with `contenteditable`.
			if (get) {
				$effect.pre(() => {
					const value = get();
					if (value == null) set(element[name]);
					else if (element[name] !== value) element[name] = String(value);
				});
				return on(element, 'input', () => set(element[name]));
			}

			const isProperty = name in element;
			const observer = new ResizeObserver((entries: any[]) =>
				set(isProperty ? element[name] : entries[0][name])
			);
			observer.observe(element, { box: BOXES[name] ?? 'border-box' });
			if (isProperty) set(element[name]);
			return () => observer.disconnect();
		};
		return (element) => untrack(() => bind(element));
	}

	const BOXES: Record<string, ResizeObserverBoxOptions> = {
		contentRect: 'content-box',
		contentBoxSize: 'content-box',
		devicePixelContentBoxSize: 'device-pixel-content-box'
	};
</script>

<script lang="ts">
	interface Props extends HTMLAttributes<any> {
		/** What `class:` does. */
		classDirectives?: Record<string, unknown>;
		/** What `style:` does. Of a pair, the second is `|important`. */
		styleDirectives?: Record<string, unknown> | [Record<string, unknown>, Record<string, unknown>];
		[name: string]: any;
	}

	/** @type {import('svelte/elements').HTMLAttributes<any> & Record<string, any>} */
	const { classDirectives, styleDirectives, ...attributes }: Props = $props();

	const element = getContext<Element>(ELEMENT);
	const decoration = new Decoration(element, on);

	$effect.pre(() => decoration.set({ ...attributes }, classDirectives, styleDirectives));
	$effect.pre(() => () => decoration.undo());

	// Each attachment has a root of its own, so that a change to another prop does not restart it.
	const attached = new Map<symbol, () => void>();

	function attach(key: symbol) {
		const attachment = $derived(attributes[key]);
		$effect(() => (attachment ? attachment(element) : undefined));
	}

	$effect.pre(() => {
		for (const key of Object.getOwnPropertySymbols(attributes)) {
			if (attached.has(key)) continue;
			attached.set(
				key,
				$effect.root(() => attach(key))
			);
		}
	});
	$effect.pre(() => () => attached.forEach((stop) => stop()));
</script>
