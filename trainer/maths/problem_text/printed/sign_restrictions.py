"""Sign restrictions in symbols or in words, and what it means when a variable has none."""

import re
from collections.abc import Collection

from trainer.common.errors import TrainerError
from trainer.common.text import listed, quoted
from trainer.maths.problem_text.names import read_names
from trainer.maths.problem_text.printed.keywords import any_of
from trainer.maths.problem_text.printed.text_pieces import WORD, Piece
from trainer.maths.problem_text.problem_builder import Statement

_KINDS = {
    "none": r"(?i:\b(?:no|without) (?:non-? ?negativity|sign) (?:constraint|restriction|condition)s?)",
    "non_negative": rf"{any_of('non_negative')}|∈ ?R(?:\^\w{{1,3}})?(?:_?\^?\+|_\{{>= ?0\}})(?:\^\w{{1,3}})?",
    "non_positive": any_of("non_positive"),
    "free": rf"{any_of('free')}|(?:<>|><|≷|≶) ?0",
    "real": r"∈ ?R(?:\^\w{1,3})?(?![\w^])|\breal(?: numbers?)?(?=[.,;]|$)",
}
SIGN_WORD = re.compile("|".join(f"(?P<{kind}>{pattern})" for kind, pattern in _KINDS.items()))
INTEGER = re.compile(
    rf"{any_of('integer')}|(?:∈|\bin) ?(?:[ZN](?![^\W\d_])|\{{ ?0 ?, ?1)|= ?0 or 1"
    rf"|(?i:(?:^|(?<=; ))@?(?:int|bin|gin|generals?|binaries)\b(?! ?[-+<>=]))"
)
_SYMBOL = re.compile(r"(?P<left>[^<>=]*)(?P<relation>[<>]=)(?P<right>[^<>=]*)")
_ZERO = re.compile(r" ?0(?:\.0*)? ?")
_IDLE = re.compile(any_of("also", "where", "filler", "constraints", "everything"))
_EVERYTHING = re.compile(any_of("everything"))
_RUN = re.compile(r"(?<!\w)([^\W\d])([0-9]{1,3})[ ,]{0,3}\.{2,4}[ ,]{0,3}\1([0-9]{1,3}|_?n)\b")


def is_restriction(text: str) -> bool:
    return bool(SIGN_WORD.search(text) or re.fullmatch(rf"{WORD}(?:[ ,.]+{WORD})* ?>= ?0[ ,.;]*", text[:300]))


def speaks_of_signs(text: str, variables: Collection[str]) -> bool:
    """`x2 free` does, but `free time` does not, nor does `non-negativity`, which is a row's name."""
    word = SIGN_WORD.search(text)
    if not word or (word["non_negative"] and not any(name in variables for name in re.findall(WORD, text))):
        return False
    return all(name in variables or _IDLE.fullmatch(name) for name in re.findall(WORD, SIGN_WORD.sub(" ", text)))


class Signs:
    def __init__(self, statement: Statement, variables: Collection[str]) -> None:
        self.statement, self.variables = statement, variables
        self.defaults: dict[str, tuple[Piece, str]] = {}
        """For a variable with no restriction of its own. The key is its name, or empty for all."""

    def read(self, piece: Piece) -> bool:
        """Whether the piece was a sign restriction."""
        if word := SIGN_WORD.search(piece.text):
            subject, kind = f"{piece.text[: word.start()]} {piece.text[word.end() :]}", word.lastgroup or ""
        elif (symbol := _SYMBOL.fullmatch(piece.text)) and any(map(_ZERO.fullmatch, symbol.group("left", "right"))):
            mirrored = bool(_ZERO.fullmatch(symbol["left"]))
            subject = symbol["right" if mirrored else "left"]
            kind = "non_negative" if (symbol["relation"] == ">=") != mirrored else "non_positive"
        else:
            return False
        names = self._names(piece, subject)
        if names is None or not (names or word or _EVERYTHING.search(subject)):
            if word:
                raise TrainerError(
                    f"{quoted(piece.text)} does not say which variables are {quoted(word[0])}. "
                    "Write it like 'x1, x2 >= 0' or 'x3 free'."
                )
            return False
        sign = {"non_negative": ">=", "non_positive": "<=", "real": "real"}.get(kind, "free")
        if not names and kind in ("free", "non_positive") and not _EVERYTHING.search(subject):
            raise TrainerError(f"{quoted(piece.text)} names no variable. Write it like 'x3 free' or 'x3 <= 0'.")
        if not names or kind == "real":
            self.defaults.update(dict.fromkeys(names or [""], (piece, sign)))
        else:
            self.statement.restrict(piece.line, names, sign)
        return True

    def _names(self, piece: Piece, subject: str) -> list[str] | None:
        """`None` if it is no list of names."""
        subject = _RUN.sub(self._run, subject.strip(" .:"), count=10)
        subject = re.sub(r"^(?:\w ?= ?)?\((.*,.*)\)(?:\^T)?$", r"\1", subject)
        words = re.findall(r"[^ ,;]+", subject)
        if not all(re.fullmatch(WORD, word) for word in words):
            return None
        if len(words) == 2 and words[0] in ("y", "e") and words[0] == words[1]:
            del words[0]
        if len(words) == 3 and words[1] in ("y", "e") and "," not in subject:
            del words[1]
        names = [word for word in words if word in self.variables or not _IDLE.fullmatch(word)]
        if len(names) > 1 and "," not in subject and len(names) == len(subject.split()):
            if not all(name in self.variables for name in names):
                return None
            self.statement.findings.warn(
                piece.line, f"{quoted(subject)} was read as a list. If a + or - has been lost, put it back."
            )
        meant = [each for name in names for each in self._meant(name)]
        return (
            None
            if len(names) > 1 and any(len(name) > 2 and name.isalpha() for name in {*meant} - {*self.variables})
            else meant
        )

    def _run(self, match: re.Match[str]) -> str:
        if match[3].isdigit():
            return ",".join(read_names(f"{match[1]}{match[2]}...{match[1]}{match[3]}")) or match[0]
        return ",".join(name for name in self._family(match[1]) if int(name[1:]) >= int(match[2])) or match[0]

    def _family(self, stem: str) -> list[str]:
        member = re.compile(rf"{re.escape(stem)}[0-9][0-9_]{{0,8}}(?<!_)", re.IGNORECASE)
        return sorted(filter(member.fullmatch, self.variables))

    def _meant(self, name: str) -> list[str]:
        """A vector stands for its entries, and a capital for the small letter."""
        if name in self.variables:
            return [name]
        if name.swapcase() in self.variables:
            return [name.swapcase()]
        return self._family(re.sub("(?<=.)_?[ijk]{1,2}$", "", name)) or [name]

    def finish(self) -> None:
        """Where some variables are said to be non-negative, books mean the others to be free."""
        statement = self.statement
        signs = statement.bounds.signs
        unsigned = [name for name in statement.first_lines if name not in signs]
        some_are = any(">=" in each for each in signs.values()) and not statement.bounds.lines
        omitted = []
        for name in unsigned:
            piece, sign = self.defaults.get(name) or self.defaults.get("") or (Piece(0, ""), "")
            if sign == "real" and self.defaults.get("", (piece, ""))[1] == ">=":
                continue
            if sign:
                statement.restrict(piece.line, [name], "free" if sign == "real" else sign)
            elif some_are and not statement.has_floor(name):
                omitted.append(name)
        if omitted and not statement.findings.failures:
            line = max(statement.sign_lines.values())
            said = [name for name, each in signs.items() if ">=" in each]
            statement.restrict(line, omitted, "free")
            statement.findings.warn(
                line,
                f"{quoted(', '.join(said) + ' >= 0')} leaves out {listed(omitted)}, which "
                f"{'was' if len(omitted) == 1 else 'were'} therefore read as free. To settle it, add "
                f"{quoted(', '.join(omitted) + ' >= 0')} or {quoted(', '.join(omitted) + ' free')}.",
            )
