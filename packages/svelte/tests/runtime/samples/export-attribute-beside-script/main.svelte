<script>
	import Kit, { all, Line, Row } from './Kit.svelte';
</script>

<Row />
<Line />
<Kit />
<i>{all[0] === Row}</i>
