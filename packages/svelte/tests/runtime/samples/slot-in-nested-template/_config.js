export default {
	html: '<i>inner fallback</i><i>outer content</i>'
};
