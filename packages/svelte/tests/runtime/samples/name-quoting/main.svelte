<svelte:template name="double">1</svelte:template>
<svelte:template name='single'>2</svelte:template>
<svelte:template name=bare>3</svelte:template>
<svelte:template name={'expression'}>4</svelte:template>
<svelte:template name={"Tag"}>5</svelte:template>

<p><svelte:component this={'double'} /></p>
<p><svelte:component this="single" /></p>
<p><svelte:component this='bare' /></p>
<p><svelte:component this="expression" /></p>
<p><Tag /></p>
