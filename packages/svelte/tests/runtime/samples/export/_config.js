export default {
	html: '<button>go</button><i>#<b>new</b></i><button>again</button><i>#<b>kit</b></i>',
	test({ style }) {
		style('button', 'order', '1');
	}
};
