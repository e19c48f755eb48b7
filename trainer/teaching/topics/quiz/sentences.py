"""What this topic says where the author says nothing. A word in braces is a gap that the code fills."""

from typing import Final

HEADING: Final = "Question"
READ_AGAIN: Final = "Read the question again, word by word."
RIGHT: Final = "That is right."

# A choice among options.
CHOOSE_BY_NUMBER: Final = "Choose one, or its number from {first} to {last}."
CHOOSE_BY_LETTER: Final = "Choose one, or its letter from {first} to {last}."
RULED_OUT: Final = "It is not: {option}"
TRY_EACH_OPTION: Final = "Try each option on a small example."
WRONG_OPTION: Final = "Not that one."

# A number.
THE_ANSWER: Final = "the answer"
IS_WHOLE: Final = "It is a whole number."
IS_NOT_WHOLE: Final = "It is not a whole number."
WRONG_NUMBER: Final = "Not {number}."

# For the author of a pack.
ABOUT_ANSWER: Final = "An option, or several that are each right; without options, a number."
ABOUT_WHY: Final = "Said after the right answer."
NEEDS_TEXT_AND_ANSWER: Final = "a 'question' needs its text and an 'answer'. Give both."
NEEDS_DIFFERENT_OPTIONS: Final = "a question needs two or more different 'options', and none called hint, undo or skip."
ANSWER_IS_NO_OPTION: Final = "the answer {answer} is none of the options. Write it as it stands there."
ANSWER_IS_NO_NUMBER: Final = "without 'options' the answer is a number: {error}"
ANY_ONE_IS_RIGHT: Final = (
    "a list of answers means that any one of them is right: {answers}. "
    "If they make up one point or vector, ask a question for each number."
)

# For the coach.
MISTAKES = {"wrong-answer": "missed a question"}
SKILLS = {"concepts": "Concepts"}
