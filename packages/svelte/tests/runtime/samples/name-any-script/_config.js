export default {
	html: '<b>groß</b><h1>猫</h1><p>犬</p><i>ячейка</i>'
};
