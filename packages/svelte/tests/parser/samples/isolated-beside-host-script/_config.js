export default {
	host: ['instance', 'options'],
	templates: [
		{
			id: 'Clock',
			isolated: true,
			attributes: ['isolated', 'name="Clock"'],
			instance: '<script lang="ts">let a: number;</script>'
		}
	]
};
