<u>outside</u>
