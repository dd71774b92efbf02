<svelte:template name="Größe" let:wert><b>{wert}</b></svelte:template>

<svelte:template name="見出し" let:題><h1>{題}</h1></svelte:template>

<svelte:template name="段落" let:文><p>{文}</p></svelte:template>

<svelte:template name="Ячейка"><i>ячейка</i></svelte:template>

<Größe wert="groß" />
<svelte:component this="見出し" 題="猫" />
<svelte:component this="段落" 文="犬" />
<Ячейка />
