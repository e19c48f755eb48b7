"""All that this topic says. A word in braces is a gap that the code fills.

{plan} is such as "6 tables and 1 chair" or "x1 = 6, x2 = 1". {subject} is the author's name for a row.
"""

from typing import Final

HEADING: Final = "Model"
CONVENTION: Final = "a variable is ≥ 0 unless you say otherwise"
CONVENTION_WHEN_DONE: Final = "one way to write it"
VARIABLES_TITLE: Final = "Variables"
WRITE_THE_MODEL: Final = "Write the story as a linear program."

# Hints.
HOW_TO_MODEL: Final = (
    "Write one statement for the aim, and one for each limit or need. In each, add up rate × amount over the variables."
)
HAS_ROWS: Final = "One right model has {rows}."
HAS_NAMED_ROWS: Final = "One right model has {rows}, for {subjects}."
HAS_SOME_NAMED_ROWS: Final = "One right model has {rows}: {named} for {subjects}, and {unnamed} more."
HAS_HELPERS: Final = "It has {helpers} of its own, for what has to be worked out from {variables}."
TRY_ONE_UNIT: Final = "Try {variable} = 1 and nothing else: what does that add to each?"

# A right model.
RIGHT: Final = "That is the model: it allows just the plans that the story allows, and values each of them rightly."
RIGHT_AND_IMPOSSIBLE: Final = "That is the model. No plan meets all of its rows, so the story asks for the impossible."

# A model that allows too much.
TAKES_TOO_MUCH: Final = "It allows too much. Yours allows {plan}, which takes {left} {subject}; the limit is {limit}."
GIVES_TOO_LITTLE: Final = (
    "It allows too much. Yours allows {plan}, which gives {left} {subject}; it must be at least {limit}."
)
MAKES_ANOTHER_AMOUNT: Final = (
    "It allows too much. Yours allows {plan}, which makes {left} {subject}; it must be exactly {limit}."
)
BREAKS_SUBJECT: Final = "It allows too much. Yours allows {plan}, which breaks what the story says about {subject}."
BREAKS_CONDITION: Final = (
    "It allows too much. Yours allows {plan}, which breaks a condition that the story puts on {variables}."
)
BREAKS_JOINT_CONDITION: Final = (
    "It allows too much. Yours allows {plan}, which breaks a condition that the story puts on {variables} together."
)
BREAKS_BOUND: Final = "It allows too much. Yours allows {plan}, but the story does not let {variable} be that."

# A model that allows too little.
ROW_RULES_OUT: Final = (
    "It allows too little. The story allows {plan}, but your {row} rules that out: there the left side is {left}."
)
ROWS_RULE_OUT: Final = (
    "It allows too little. The story allows {plan}, but then your {row} cannot hold along with your other rows and "
    "signs."
)

# A model with another objective. {values} is one of the sentences after these two.
WRONG_OBJECTIVE: Final = "The rows are right, but the objective is not. {values}"
WRONG_OBJECTIVE_OR_HELPERS: Final = (
    "It values a plan wrongly. {values} Check the objective, and the rows for any variable of your own."
)
YOURS_IS_ENDLESS: Final = "At {plan}, the helper variables let yours improve for ever."
STORYS_IS_ENDLESS: Final = "At {plan}, the helper variables let the story's improve for ever."
VALUES_DIFFER: Final = "At {plan} yours comes to {yours}, and the story's to {storys}."
SENSES_DIFFER: Final = "At {plan} both come to {value}. But should that be made large, or small?"
VALUES_AND_SENSES_DIFFER: Final = "At {plan} yours comes to {yours}, and the story's to {storys}, to {sense}."

# Where neither the story nor the model allows any plan.
BOTH_EMPTY_ROW_MISSING: Final = (
    "No plan meets all that the story asks, and none meets your rows, but yours leave out something that the story "
    "says about {subject}."
)
BOTH_EMPTY_ROW_EXTRA: Final = (
    "No plan meets all that the story asks, and none meets your rows, but the story does not ask for your {row}."
)
BOTH_EMPTY_ROWS_EXTRA: Final = (
    "No plan meets all that the story asks, and none meets your rows, but the story does not ask for all that yours do."
)

TOO_LARGE_TO_EXPLAIN: Final = "That is not the story's model. It is too large to say where it differs."

# For the author of a pack.
NEEDS_A_STORY: Final = "'formulate' needs a story, which 'generate' cannot write. Use 'numbers' instead."
TOO_MANY_HELPERS: Final = "too many variables have no meaning given. Say what more of them stand for."

# For the coach.
MISTAKES = {
    "too-loose": "wrote a model that allows too much",
    "too-tight": "wrote a model that allows too little",
    "wrong-objective": "wrote another objective",
    "wrong-model": "wrote another model",
}
SKILLS = {"modelling": "Writing a model"}
DRILL = ("A story", "three sorts of row")
POTTERY_STORY: Final = (
    "A potter earns {p} on a mug and {q} on a bowl. A mug takes {a} kg of clay and a bowl {b}, out of {clay} kg. "
    "A café has ordered {order} mugs, and the potter will make at most {times} bowls for each mug."
)
POTTERY_MEANINGS = (("mugs", "mugs made"), ("bowls", "bowls made"))
CLAY_ROW: Final = "kilos of clay"
ORDER_ROW: Final = "mugs"
BOWLS_ROW: Final = "bowls for each mug"
