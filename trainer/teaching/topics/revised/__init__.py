"""The revised method: prices, reduced costs, a direction and a step, with no tableau."""
