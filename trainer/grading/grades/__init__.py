"""From scored submissions to grades: whose each file is, which attempt counts, and the gradebook of the class."""
