<script>
	import pannable from './pannable.svelte';

	let x = $state(0);
	let y = $state(0);

	function onpan(dx, dy) {
		x += dx;
		y += dy;
	}
</script>

<p>Moved by {Math.round(x)}, {Math.round(y)}</p>

<button style:translate="{x}px {y}px" {@attach pannable({ onpan })}>Drag me</button>

<style>
	button {
		display: grid;
		place-items: center;
		width: 6rem;
		height: 6rem;
		border-radius: 0.5rem;
		background: #d43008;
		color: white;
	}
</style>
