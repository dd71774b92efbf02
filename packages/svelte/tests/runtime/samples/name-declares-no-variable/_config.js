export default {
	html: '<img src="cat.png" alt="cat"><img src="dog.png" alt="dog"><img src="bird.png" alt="bird">'
};
