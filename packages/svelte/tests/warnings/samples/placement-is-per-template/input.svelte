<p>
	<svelte:template name="Block"><div>block</div></svelte:template>
	<svelte:template name="Row"><tr><td>cell</td></tr></svelte:template>
	{[Block, Row].length}
</p>

<table>
	<tbody>
		<svelte:template name="Text">text</svelte:template>
		<tr><td><Text /></td></tr>
	</tbody>
</table>
