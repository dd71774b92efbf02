<script lang="ts">
	interface Props {
		label: string;
		/** The direction of the line itself. */
		orientation: 'horizontal' | 'vertical';
		/** How much of the parent lies before the line, in percent. */
		value: number;
	}

	let { label, orientation, value = $bindable() }: Props = $props();

	const MIN = 20;
	const MAX = 85;
	const STEPS: Record<string, number> = {
		ArrowLeft: -5,
		ArrowUp: -5,
		ArrowRight: 5,
		ArrowDown: 5,
		Home: -100,
		End: 100
	};

	function move(to: number): void {
		value = Math.max(MIN, Math.min(MAX, to));
	}

	function drag(event: PointerEvent & { currentTarget: HTMLElement }): void {
		const { currentTarget, pointerId, clientX, clientY } = event;
		if (!currentTarget.hasPointerCapture(pointerId)) return;

		const { x, y, width, height } = currentTarget.parentElement!.getBoundingClientRect();
		move(100 * (orientation === 'vertical' ? (clientX - x) / width : (clientY - y) / height));
	}
</script>

<!-- A separator that takes the focus is a widget, which these rules do not know. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
	role="separator"
	tabindex="0"
	aria-label={label}
	aria-orientation={orientation}
	aria-valuenow={Math.round(value)}
	aria-valuemin={MIN}
	aria-valuemax={MAX}
	onpointerdown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
	onpointermove={drag}
	onkeydown={({ key }) => move(value + (STEPS[key] ?? 0))}
></div>

<style>
	div {
		position: relative;
		z-index: 5;
		flex: 0 0 1px;
		background: var(--line);
		cursor: row-resize;
		touch-action: none;
		user-select: none;
	}

	[aria-orientation='vertical'] {
		cursor: col-resize;
	}

	div::after {
		content: '';
		position: absolute;
		inset: -4px 0;
	}

	[aria-orientation='vertical']::after {
		inset: 0 -4px;
	}

	div:is(:hover, :focus-visible) {
		outline: 1px solid var(--accent);
		outline-offset: 0;
		background: var(--accent);
	}

	/* A frame in another process would take the pointer from the drag. */
	:global(body:has([role='separator']:active) iframe) {
		pointer-events: none;
	}
</style>
