<script>
	import { writable } from 'svelte/store';

	const step = writable(1);
</script>

<svelte:template name="Point" let:label let:class={kind} let:at={{ x, y: top }} let:range={[low, high]}>
	<p class={kind}>{label} {x},{top} {low}-{high}</p>
</svelte:template>

<button onclick={() => ($step += 1)}>step</button>
<Point label="p{$step}" class="k{$step}" at={{ x: $step, y: -$step }} range={[$step, $step * 10]} />
