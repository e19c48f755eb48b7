"""The front end in the browser. It renders views as HTML and sends answers to a backend, and knows no topic."""
