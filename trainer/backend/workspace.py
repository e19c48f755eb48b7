"""The student's id, files and own problems. What each needs is imported on first use, so that the app opens sooner."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from trainer.common.errors import TrainerError
from trainer.common.files import typed_path, write_file
from trainer.common.student_ids import student_key
from trainer.view.backend import ProblemPreview
from trainer.view.exercise import Place

if TYPE_CHECKING:
    from trainer.backend.local import LocalBackend
    from trainer.backend.own_problem import OwnProblem
    from trainer.storage.store import Store


class LocalWorkspace:
    """`view.backend.Workspace` says what each method does."""

    def __init__(self, load_backend: Callable[[], "LocalBackend"]) -> None:
        self._load_backend = load_backend

    @property
    def backend(self) -> "LocalBackend":
        return self._load_backend()

    @property
    def store(self) -> "Store":
        return self.backend.store

    def identify(self, student: str) -> str:
        self.store.identify(student)
        return self.store.student

    def has_work(self, student: str) -> bool:
        return student_key(student) in self.store.others_in()

    def take_over(self, student: str) -> None:
        self.store.take_over(student)

    def open_file(self, path: str) -> str:
        return self.backend.library.add(typed_path(path))

    def reset(self, pack_id: str) -> None:
        from trainer.teaching.packs.catalog import is_built_in

        pack = self.backend.library.pack(pack_id)
        if any(exercise.settings.allowed for exercise in pack.exercises) and not is_built_in(pack):
            raise TrainerError(f"{pack.title} limits its attempts, so its progress cannot be reset.")
        self.store.forget(pack)

    def usual_file(self, pack_id: str) -> str:
        from trainer.grading.hand_in import usual_name

        return str(usual_name(self.store, self.backend.library.pack(pack_id)))

    def hand_in(self, pack_id: str, path: str) -> str:
        from trainer.grading.hand_in import hand_in

        return hand_in(self.store, self.backend.library.pack(pack_id), typed_path(path))

    def kept_problem(self) -> str:
        return self.store.setting("homework")

    def keep_problem(self, text: str) -> None:
        self.store.remember("homework", text)

    def problem_options(self) -> dict[str, tuple[str, ...]]:
        from trainer.backend.own_problem import OPTIONS

        return OPTIONS

    def preview_problem(self, text: str, chosen: dict[str, str]) -> ProblemPreview:
        return _read(text, chosen).preview

    def play_problem(self, text: str, chosen: dict[str, str], free_play: bool) -> Place:
        own = _read(text, chosen)
        return self.backend.offer(own.free_play if free_play else own.exercise, "My own problem")

    def save_problem(self, text: str, chosen: dict[str, str], path: str) -> str:
        file = typed_path(path if path.endswith((".yaml", ".yml")) else f"{path}.yaml")
        write_file(file, _read(text, chosen).as_pack(file.stem), replace=False)
        self.backend.library.add(file)
        return f"Saved as {file}. It is now on the first screen too."


def _read(text: str, chosen: dict[str, str]) -> "OwnProblem":
    from trainer.backend.own_problem import OwnProblem

    return OwnProblem.read(text, chosen)
