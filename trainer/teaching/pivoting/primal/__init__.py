"""The primal method: which column enters, which row leaves, the rules that narrow the choice, and the two phases."""
