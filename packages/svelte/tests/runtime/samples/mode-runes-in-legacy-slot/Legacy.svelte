<script>
	export let size = 1;
	$: double = size * 2;
</script>

<div title={double}><slot /></div>
