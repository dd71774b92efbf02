export default {
	html: '<ul><li>one</li><li>two</li></ul><ol><li>three!</li></ol><section><p>four?</p></section>'
};
