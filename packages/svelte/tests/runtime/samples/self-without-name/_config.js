export default {
	mode: 'legacy',
	html: '<b>1</b><b>0</b>'
};
