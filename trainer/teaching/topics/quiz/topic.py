from trainer.teaching.topics.quiz.task import Quiz
from trainer.teaching.tutor.topic import Topic

TOPIC = Topic(parts=(Quiz,), mistakes={"wrong-answer": "missed a question"}, skills={"concepts": "Concepts"})
