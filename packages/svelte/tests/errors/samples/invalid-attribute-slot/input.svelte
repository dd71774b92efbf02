<List><svelte:template name="Row" slot="row">text</svelte:template></List>
