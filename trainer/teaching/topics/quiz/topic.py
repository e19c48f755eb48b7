from trainer.teaching.topics.quiz import sentences
from trainer.teaching.topics.quiz.task import Quiz
from trainer.teaching.tutor.topic import Topic

TOPIC = Topic(tasks=(Quiz,), mistakes=sentences.MISTAKES, skills=sentences.SKILLS)
