<svelte:template name="Cell" let:text><td class="cell"><b>{text}</b> <slot /></td></svelte:template>

<table><tbody><tr><Cell text="a">1</Cell><Cell text="b" /></tr></tbody></table>
