"""The question machine: it asks, judges and explains. It knows no topic, and does no input or output.

An `Exercise` is a problem and a `Task`. The task gives the first `Question`. A question reads a line and gives
`Feedback`, and the feedback on a right answer holds the next question. An `Attempt` is the lines given so far.
"""
