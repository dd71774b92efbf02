export default {
	mode: 'legacy',
	deprecated: ['legacy_mode_deprecated'],
	props: { title: 'of the host' },
	hoisted: { Link: true },
	html: '<a href="#top" title="top">top</a>'
};
