<svelte:template name="Options">
	<option>a</option>
	<option>b</option>
</svelte:template>

<svelte:template name="Lines">
	one
	<b>two</b>
</svelte:template>

<svelte:template name="Code"><pre><slot /></pre></svelte:template>

<select><Options /></select>
<pre><Lines /></pre>
<Code>
	one
	<b>two</b>
</Code>
