<svelte:template name="tooltip" let:id let:text>
	{const wide = $derived(text.length > 50)}

	<span class="anchor">
		<button {id} aria-describedby="{id}-tip"><slot /></button>
		<span id="{id}-tip" role="tooltip" class={{ wide }}>{text}</span>
	</span>

	<style>
		.anchor {
			position: relative;
		}

		button {
			padding: 0;
			border: none;
			background: none;
			font: inherit;
			text-decoration: underline dotted;
			cursor: help;
		}

		[role='tooltip'] {
			display: none;
			position: absolute;
			bottom: 100%;
			left: 0;
			width: 10rem;
			padding: 0.5rem;
			border-radius: 4px;
			background: #222;
			color: white;
		}

		.anchor > .wide {
			width: 16rem;
		}

		button:is(:hover, :focus) + span {
			display: block;
		}
	</style>
</svelte:template>

<h2>Tooltips</h2>

<p>
	A template that needs nothing of its host is
	<svelte:component this="tooltip" id="hoisting" text="Made once, at module level.">
		hoisted
	</svelte:component>
	out of it. This page came from the server and was then
	<svelte:component
		this="tooltip"
		id="hydration"
		text="The browser keeps the elements that the server sent and makes them reactive."
	>
		hydrated
	</svelte:component>
	in your browser.
</p>
