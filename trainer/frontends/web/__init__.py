"""The page: it draws views as HTML and sends back lines, and knows no topic."""
