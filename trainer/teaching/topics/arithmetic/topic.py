from trainer.maths.generation.requirements import Order
from trainer.teaching.pivoting import pitfalls
from trainer.teaching.topics.arithmetic import sentences
from trainer.teaching.tutor.topic import Drill, Topic

TOPIC = Topic(
    mistakes=sentences.MISTAKES_IN_A_TABLEAU | sentences.MISTAKES_IN_RATIOS | sentences.MISTAKES_IN_READING,
    skills=sentences.SKILLS,
    drills={
        "arithmetic": Drill(
            *sentences.TABLEAU_DRILL,
            codes=tuple(sentences.MISTAKES_IN_A_TABLEAU),
            pitfall=pitfalls.pivot_is_not_one,
            order=Order(2, 2, 1),
            exercise_keys={"arithmetic": frozenset(["tableau"])},
        ),
        "ratios": Drill(
            *sentences.RATIOS_DRILL,
            codes=tuple(sentences.MISTAKES_IN_RATIOS),
            pitfall=pitfalls.negative_looks_best,
            order=Order(2, 3, 2),
            exercise_keys={"arithmetic": frozenset(["ratios"])},
        ),
        "reading": Drill(
            *sentences.READING_DRILL,
            codes=tuple(sentences.MISTAKES_IN_READING),
            pitfall=pitfalls.pivot_is_off_diagonal,
            exercise_keys={"arithmetic": frozenset(["solution"])},
        ),
    },
)
