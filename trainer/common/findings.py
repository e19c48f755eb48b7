"""The faults and warnings found in a file that is being read, each with its line."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from trainer.common.errors import TrainerError

MOST_FAULTS = 200


@dataclass(frozen=True, order=True)
class Finding:
    """A fault, which makes the file unusable, or a warning, which does not."""

    line: int
    message: str
    warning: bool = False

    def located(self, file: str) -> str:
        """The finding as a compiler would print it: `week3.yaml:12: warning: …`."""
        if self.warning:
            return f"{file}:{self.line}: warning: {self.message}"
        return f"{file}:{self.line}: {self.message}"


class Fault(TrainerError):
    """An error that knows which line of the file it is about."""

    def __init__(self, line: int, message: str) -> None:
        super().__init__(message)
        self.line = line


class PackError(TrainerError):
    """A file that cannot be used. The message lists all its faults, one to a line."""

    def __init__(self, file: str, faults: Iterable[Finding]) -> None:
        super().__init__("\n".join(fault.located(file) for fault in faults))


class ModelError(TrainerError):
    """An LP or MPS file that cannot become an exercise."""


class Findings:
    """Collects faults instead of stopping at the first."""

    def __init__(self) -> None:
        self._found: set[Finding] = set()
        self.failures = 0
        """How many faults have been noted. Repeats count, such as a faulty default that spoils several exercises."""

    def fault(self, line: int, message: str) -> None:
        self.failures += 1
        self._found.add(Finding(line, message))

    def warn(self, line: int, message: str) -> None:
        self._found.add(Finding(line, message, warning=True))

    @contextmanager
    def at(self, line: int) -> Iterator[None]:
        """Note an error from the `with` block as a fault on this line, unless it knows its own, and go on."""
        try:
            yield
        except TrainerError as error:
            if self.failures >= MOST_FAULTS:
                raise Fault(line, f"stopped after {MOST_FAULTS} faults. Mend those and try again.") from error
            self.fault(error.line if isinstance(error, Fault) else line, str(error))

    @property
    def all(self) -> list[Finding]:
        """The faults and the warnings, by line."""
        return sorted(self._found)

    @property
    def faults(self) -> list[Finding]:
        return [finding for finding in self.all if not finding.warning]
