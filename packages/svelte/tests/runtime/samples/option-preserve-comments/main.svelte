<svelte:template name="Noted" let:text><!-- note --><b>{text}</b></svelte:template>

<p><Noted text="a" /> <Noted text="b" /></p>
