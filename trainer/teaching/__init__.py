"""What is asked of a student, and how each answer is judged and explained."""
