export default {
	expanded: { Cell: 1 },
	html: '<p><b>tag</b></p><b>dynamic</b><b>dynamic</b>'
};
