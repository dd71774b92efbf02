export default {
	mode: 'runes',
	warnings: ['state_referenced_locally'],
	html: '<p>literal</p><p>none</p><p>instance</p><p>none</p><p>made</p><p>none</p>'
};
