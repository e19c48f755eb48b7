"""The graphical method: the corners of a region in the plane, and the best of them."""
