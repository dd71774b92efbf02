<svelte:template name="Row"><li animate:flip></li></svelte:template>
<svelte:template name="List" isolated><Row /></svelte:template>
