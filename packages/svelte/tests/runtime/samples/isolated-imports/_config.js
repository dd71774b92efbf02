export default {
	html: '<p>two {"word":"two"}</p><p>one two sum</p><p>one two 1</p>'
};
