<svelte:template name="Url" let:key><code>?q=1&{key}=x</code></svelte:template>
<svelte:template name="Number" let:digits><code>&#{digits};</code></svelte:template>
<svelte:template name="Split" let:middle><code>&l{middle}&amp;{middle}&not{middle}</code></svelte:template>
<svelte:template name="Return" let:word><samp>a{word}</samp></svelte:template>

<Url key="region" />
<Number digits={65} />
<Split middle="t;" />
<Return word={'\rb'} />
