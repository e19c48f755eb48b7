"""What the topics that show a tableau share. It is no topic itself."""
