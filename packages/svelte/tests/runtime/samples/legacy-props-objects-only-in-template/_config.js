export default {
	mode: 'legacy',
	props: { title: 'of the host' },
	hoisted: { Link: true },
	html: '<a href="#top" title="top">top</a>'
};
