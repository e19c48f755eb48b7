"""A folder for each topic. None imports another, and only the registry imports them.

In each, `topic.py` declares the tasks, mistakes, skills and drills, and `sentences.py` holds all that the topic says.
"""
