"""What the tutor shows, as cells and lines; then as text or JSON."""
