"""A question that is answered by typing a whole linear program. A topic says which programs are right."""
