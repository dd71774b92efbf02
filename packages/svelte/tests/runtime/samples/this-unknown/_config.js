export default {
	mode: 'runes',
	props: { name: 'triangle' },
	error: ['inline_template_unknown', 'triangle', 'circle', 'square']
};
