<svelte:template name="Answer" let:open><details {open}></details></svelte:template>

<!-- The browser drops a cell that follows a `<span>`, and the anchor of the tag with it. -->
<span></span><td><Answer open /></td>
