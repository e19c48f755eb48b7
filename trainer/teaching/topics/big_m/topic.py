from trainer.teaching.topics.big_m import sentences
from trainer.teaching.topics.big_m.task import BigMMethod
from trainer.teaching.tutor.topic import Topic

TOPIC = Topic(tasks=(BigMMethod,), skills=sentences.SKILLS)
