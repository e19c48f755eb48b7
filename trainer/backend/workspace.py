"""The student's id, files and own problems. What each needs is imported on first use, so that the app opens sooner."""

from dataclasses import replace
from typing import TYPE_CHECKING

from trainer.backend.local import LocalBackend
from trainer.common.errors import TrainerError
from trainer.common.files import typed_path, write_file
from trainer.common.student_ids import student_key
from trainer.teaching.packs.catalog import is_built_in
from trainer.view.backend import Reading
from trainer.view.exercise import Place

if TYPE_CHECKING:
    from trainer.backend.homework import Homework


class LocalWorkspace:
    def __init__(self, backend: LocalBackend) -> None:
        self.backend, self.store = backend, backend.store

    def notice(self) -> str | None:
        return self.store.database.notice

    def identify(self, student: str) -> None:
        self.store.identify(student)

    def has_work(self, student: str) -> bool:
        return student_key(student) in self.store.others_in()

    def take_over(self, student: str) -> None:
        self.store.take_over(student)

    def open_file(self, path: str) -> str:
        return self.backend.library.add(typed_path(path))

    def reset(self, pack: str) -> None:
        own = self.backend.library.pack(pack)
        if any(exercise.settings.allowed for exercise in own.exercises) and not is_built_in(own):
            raise TrainerError(f"{own.title} limits its attempts, so its progress cannot be reset.")
        self.store.forget(own)

    def usual_file(self, pack: str) -> str:
        from trainer.grading.hand_in import usual_name

        return str(usual_name(self.store, self.backend.library.pack(pack)))

    def hand_in(self, pack: str, path: str) -> str:
        from trainer.grading.hand_in import hand_in

        return hand_in(self.store, self.backend.library.pack(pack), typed_path(path))

    def homework(self) -> str:
        return self.store.setting("homework")

    def keep(self, text: str) -> None:
        self.store.remember("homework", text)

    def options(self) -> dict[str, tuple[str, ...]]:
        from trainer.backend.homework import OPTIONS

        return OPTIONS

    def read(self, text: str, chosen: dict[str, str]) -> Reading:
        return _homework(text, chosen).reading

    def pose(self, text: str, chosen: dict[str, str], explore: bool) -> Place:
        from trainer.teaching.topics.explore.task import Explore

        exercise = (homework := _homework(text, chosen)).exercise
        if explore:
            exercise = replace(exercise, id="explore", title="Free play", task=Explore().on(homework.printed))
            exercise.task.check(exercise.problem)
        return self.backend.pose(exercise, "My own problem")

    def save(self, text: str, chosen: dict[str, str], path: str) -> str:
        file = typed_path(path if path.endswith((".yaml", ".yml")) else f"{path}.yaml")
        write_file(file, _homework(text, chosen).as_pack(file.stem), replace=False)
        self.backend.library.add(file)
        return f"Saved as {file}. It is now on the first screen too."


def _homework(text: str, chosen: dict[str, str]) -> "Homework":
    from trainer.backend.homework import Homework

    return Homework.of(text, chosen)
