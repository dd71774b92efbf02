export default {
	mode: 'runes',
	props: { name: 'mark' },
	error: ['No template named "mark"', 'Known names: row']
};
