export default {
	mode: 'legacy',
	html: '<div>host 1<div>host 0</div></div>'
};
