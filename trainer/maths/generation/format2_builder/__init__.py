"""The generator of pack format 2: it plans the path of the simplex method, and then fits numbers to that path."""
