"""`make mutants`: would the tests notice a small bug in the code that decides a verdict or a score?"""
