export default {
	mode: 'legacy',
	html: '<b>2</b><b>1</b><b>0</b>'
};
