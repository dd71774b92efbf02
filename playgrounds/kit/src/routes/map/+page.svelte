<script lang="ts">
	import 'leaflet/dist/leaflet.css';
	import L from 'leaflet';
	import { mount, unmount, untrack } from 'svelte';

	const places = $state([
		{ name: 'Harbour', lat: 0, lng: -40, likes: 0 },
		{ name: 'Lighthouse', lat: 10, lng: 40, likes: 0 }
	]);

	let mounted = $state(0);

	function count_mounted() {
		untrack(() => (mounted += 1));
		return () => (mounted -= 1);
	}

	function draw_map(element: HTMLElement) {
		const map = L.map(element, { center: [20, 0], zoom: 2 });

		for (const place of places) {
			const target = document.createElement('div');
			const icon = L.divIcon({ html: '●', className: 'pin' });
			const marker = L.marker([place.lat, place.lng], { icon, title: place.name });

			marker.bindPopup(target, { minWidth: 120 }).addTo(map);
			marker.on('popupopen', () => {
				const popup = mount(Popup, { target, props: { place } });
				marker.once('popupclose', () => unmount(popup));
			});
		}

		return () => map.closePopup().remove();
	}
</script>

<svelte:head><title>Map</title></svelte:head>

<svelte:template name="Popup" let:place>
	<section {@attach count_mounted}>
		<h2>{place.name}</h2>
		<button onclick={() => (place.likes += 1)}>Like ({place.likes})</button>
	</section>

	<style>
		h2 {
			margin: 0 0 0.5rem;
			color: teal;
		}
	</style>
</svelte:template>

<h1>Map</h1>

<div class="map" {@attach draw_map}></div>

<p role="status">
	Likes: {places.reduce((sum, { likes }) => sum + likes, 0)}. Mounted popups: {mounted}.
</p>

<style>
	.map {
		height: 20rem;
	}

	.map :global(.pin) {
		color: crimson;
		font-size: 1.25rem;
		line-height: 0.6;
	}
</style>
