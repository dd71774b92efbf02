<script module>
	const text = 'module';
	const root = 'root';
</script>

<svelte:template name="Alone" isolated>
	<script>
		const Main = 'local';
		const Alone = 'shadow';
	</script>

	<p>{text} <b>{root}</b> {Main} {Alone}</p>
</svelte:template>

<svelte:template name="p" isolated><p>{text}</p></svelte:template>

<Alone /><svelte:component this="p" />
