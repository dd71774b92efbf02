<a href="/">link</a>
