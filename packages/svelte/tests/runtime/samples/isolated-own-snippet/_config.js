export default {
	html: '<b>own</b><b>prop</b><i>variable</i>'
};
