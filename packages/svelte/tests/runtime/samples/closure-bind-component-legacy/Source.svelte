<script>
	export let value = 'from below';
</script>

<i>{value}</i>
