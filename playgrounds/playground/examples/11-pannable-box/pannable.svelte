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
</script>

<svelte:window onpointermove={move} onpointerup={release} onpointercancel={release} />
<target class={{ panning: last }} onpointerdown={grab} />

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
