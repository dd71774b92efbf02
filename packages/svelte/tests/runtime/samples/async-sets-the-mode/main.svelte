<svelte:template name="Late"><p>{await 'late'}</p></svelte:template>

<Late />
