"""Numbers and linear expressions as people type them. Packs and students' answers go through the same reader."""
