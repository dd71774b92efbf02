<script context="action">
	let { n } = $props();
</script>

{@const result = n * 2}
<target data-twice={result} />
