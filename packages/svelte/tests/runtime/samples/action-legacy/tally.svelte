<script context="action">
	export let step = 5;
	let total = 0;
	$: double = total * 2;

	const up = () => ((total += step), (handler = down));
	const down = () => (total -= 1);
	let handler = up;
</script>

<target title="{double}" on:click|preventDefault="{handler}" on:focus|once="{() => console.log('focus')}" />
