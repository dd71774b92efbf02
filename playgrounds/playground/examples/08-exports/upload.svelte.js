class Upload {
	percent = $state(50);
	done = $derived(this.percent >= 100);

	send() {
		this.percent += 25;
	}
}

export const upload = new Upload();
