<script module>
	if (globalThis.customElements && !customElements.get('x-level')) {
		customElements.define(
			'x-level',
			class extends HTMLElement {
				#level = 1;
				get topLevel() {
					return this.#level;
				}
				set topLevel(value) {
					this.#level = value;
					this.className = `level-${value}`;
				}
			}
		);
	}
</script>

<script>
	let { on } = $props();
</script>

<svelte:template name="mark" action>
	<target class="marked" topLevel={2} />
</svelte:template>

<x-level {@attach on && mark}></x-level>
