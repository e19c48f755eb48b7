"""From a problem as it is stated to one that a tableau can hold."""
