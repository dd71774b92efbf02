export default {
	hoisted: { even: true, odd: true },
	html: '<p>even</p><p>odd</p>'
};
