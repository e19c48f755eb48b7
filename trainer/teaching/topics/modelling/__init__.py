"""From a story to a linear program. Any model that means the same is right."""
