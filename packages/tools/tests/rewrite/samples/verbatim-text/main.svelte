<svelte:template name="Poem">
	<pre title="one
		two">
		first
			second</pre>
	<p>{`a
		b`}</p>
</svelte:template>

<Poem />
<pre id="outer">x
	<svelte:template name="Line">
		y
	</svelte:template>
	<Line /></pre>
