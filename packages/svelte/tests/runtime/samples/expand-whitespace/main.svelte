<svelte:template name="Word" let:text>
	{text}
</svelte:template>

<svelte:template name="Pair">
	<b>a</b>
	<b>b</b>
</svelte:template>

<svelte:template name="Wrap">[ <slot /> ]</svelte:template>
<svelte:template name="Nothing"></svelte:template>

<p>x<Word text="y" />z</p>
<p>x <Word text="" /> z</p>
<p><Nothing /> x <Nothing /> z <Nothing /></p>
<p><Wrap> x </Wrap><Wrap /></p>
<pre><Pair /><Word text={'\n'} /></pre>
