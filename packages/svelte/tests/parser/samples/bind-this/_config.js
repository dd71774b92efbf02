export default {
	templates: [{ attributes: ['bind:this={views.row}'], nodes: ['text'] }]
};
