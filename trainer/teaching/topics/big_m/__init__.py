"""The Big-M method: one phase, with a price on each artificial."""
