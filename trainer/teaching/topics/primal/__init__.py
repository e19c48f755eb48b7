"""The primal method: which column enters, which row leaves, and the rules that narrow the choice."""
