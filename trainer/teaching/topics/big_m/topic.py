from trainer.teaching.topics.big_m.task import BigM
from trainer.teaching.tutor.topic import Topic

TOPIC = Topic(tasks=(BigM,), skills={"big-m": "The Big-M method"})
