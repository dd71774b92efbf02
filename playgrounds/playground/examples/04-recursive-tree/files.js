export const files = [
	{
		name: 'src',
		entries: [
			{
				name: 'lib',
				entries: [{ name: 'api.js' }, { name: 'Chart.svelte' }]
			},
			{ name: 'App.svelte' }
		]
	},
	{ name: 'package.json' }
];
