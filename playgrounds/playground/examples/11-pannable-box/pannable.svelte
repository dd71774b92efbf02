<script context="action">
	let { onpan } = $props();

	// Where the pointer last was, while it is down.
	let last = $state(null);

	function grab(event) {
		last = { x: event.clientX, y: event.clientY };
	}

	function move(event) {
		if (!last) return;
		onpan(event.clientX - last.x, event.clientY - last.y);
		grab(event);
	}

	function release() {
		last = null;
	}

	const steps = { ArrowLeft: [-10, 0], ArrowRight: [10, 0], ArrowUp: [0, -10], ArrowDown: [0, 10] };

	function step(event) {
		if (!steps[event.key]) return;
		event.preventDefault();
		onpan(...steps[event.key]);
	}
</script>

<svelte:window onpointermove={move} onpointerup={release} onpointercancel={release} />
<target class={{ panning: last }} onpointerdown={grab} onkeydown={step} />

<style>
	target {
		cursor: grab;
		touch-action: none;
		user-select: none;
	}

	.panning {
		cursor: grabbing;
		opacity: 0.8;
	}
</style>
