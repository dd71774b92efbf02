<svelte:options preserveWhitespace />
<svelte:template name="Spaced" let:text> <b>{text}</b>  </svelte:template>
<p> <Spaced text="a" /> </p>
