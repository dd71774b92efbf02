<svelte:options runes={false} />

<svelte:template name="Button" let:id><button {id} on:click>{id}</button></svelte:template>

<Button id="silent" />
<Button id="forwarded" on:click />
