<script>
	const fixed = 'fixed';

	let found = 'none';
	for (found of ['a', 'b']) continue;

	let key = 'none';
	for (key in { c: 1 }) continue;

	const alias = found;
</script>

<svelte:template name="Label" let:text><b>{text}</b></svelte:template>

<Label text={found} />
<Label text={key} />
<Label text={alias} />
<Label text={fixed} />
