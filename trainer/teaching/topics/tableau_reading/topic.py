from trainer.maths.generation.requirements import Order
from trainer.teaching.topics.tableau_reading import sentences
from trainer.teaching.topics.tableau_reading.other_optimum import OtherOptimum
from trainer.teaching.topics.tableau_reading.reconstruct import Reconstruct
from trainer.teaching.topics.tableau_reading.unknowns import Unknowns
from trainer.teaching.tutor.topic import Drill, Topic

TOPIC = Topic(
    tasks=(OtherOptimum, Reconstruct, Unknowns),
    mistakes=sentences.MISTAKES,
    skills=sentences.SKILLS,
    drills={
        "other-optima": Drill(
            *sentences.OPTIMA_DRILL,
            codes=tuple(sentences.MISTAKES),
            order=Order(2, 3, 2, features=frozenset(["multiple-optima"])),
            part=OtherOptimum(),
        ),
        "rebuilding": Drill(*sentences.REBUILD_DRILL, skill="rebuilding", order=Order(2, 2, 2), part=Reconstruct()),
    },
)
