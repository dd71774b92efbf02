<script context="action">
	let a;
</script>
