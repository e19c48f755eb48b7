"""When each student may work: their clock, and the events on a server that move it."""
