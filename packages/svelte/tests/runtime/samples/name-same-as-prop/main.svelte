<svelte:template name="Icon" let:Icon let:size>{#if Icon}<Icon {size} />{:else}<i>{size}</i>{/if}</svelte:template>

<Icon {Icon} size={2} />
