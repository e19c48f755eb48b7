"""The objective, picked out from the sentences around it."""

import re
from dataclasses import dataclass
from itertools import islice

from trainer.common.errors import TrainerError
from trainer.common.findings import Fault, Finding, Findings
from trainer.common.text import quoted
from trainer.maths.algebra.expressions import names_in, read_linear
from trainer.maths.engine.problem import Sense
from trainer.maths.problem_text.printed.keywords import any_of
from trainer.maths.problem_text.printed.label_or_qualifier import SCALE
from trainer.maths.problem_text.printed.row_remarks import warn_of_remark, without_remarks
from trainer.maths.problem_text.printed.sign_restrictions import INTEGER, SIGN_WORD
from trainer.maths.problem_text.printed.statement_boundaries import boundary
from trainer.maths.problem_text.printed.text_pieces import BRACKETED, INEQUALITY, RELATION, WORD, Piece, variables_in

_SENSE = re.compile(
    rf"(?:{any_of('maximize', 'minimize')}"
    r"|(?i:(?<!\w)(?:[zfpcw]_?)?(?:m(?:ax|in)(?:imi[sz]e)?)(?=[zfpcw] ?[=(]|_[\w{](?![^\W\d])|_\{|[0-9]|\b))"
    r")(?:\.(?![0-9]))?(?:_\{(?P<below>(?:[^{}]|\{[^{}]{0,20}\}){0,100})\}|_\w{1,3})?"
)
_LAST = re.compile(r" ?(?:→|=|[(\[,]|to be) ?(m(?:ax|in)\w{0,8})[)\]!.,; ]{0,5}$", re.IGNORECASE)
_SENSE_WORD = rf"{any_of('maximize', 'minimize')}|(?i:max|min)\b"
# `→ max, ` or `→ min ` or `(max); `, with more to come on the line
_BEFORE_WORDS = re.compile(rf" ?(?:→ ?|[=(\[] ?(?=\w+[)\]!]?[,;]))({_SENSE_WORD})[)\]!.]?[,;:،、。 ]+(?=[^ ,;.])")
# `(min)` or `or min`, after `→ max`
_OTHER_SENSE = re.compile(rf"(?:\(|/ ?|\w{{1,4}} )?(?:{_SENSE_WORD})")
# `где:`, `其中` or `při omezeních `, up to a colon, the end of the line or the first row
_LINK = re.compile(
    r"[^<>=+:]{1,200}:|[^0-9<>=+:]{1,200}$|(?:[^-0-9<>=+: ]{2,40} ){1,12}(?=[-0-9({]|[^\W\d][0-9]* ?[-+<>=,])"
)
# `where` or `with the constraints`
_KNOWN_LINK = re.compile(rf"(?:{any_of('also', 'where', 'filler', 'constraints')}[ ,.]*){{1,6}}")
# The dash of `-min` or `z = -max`, but not that of `profit-max`
_NEGATED = re.compile(r"(?<![\w-])-$")
# The `k, m` of `P(k, m)`
_ARGUMENTS = re.compile(rf"{WORD}(?:, ?{WORD})+")
_NAMED = re.compile(r"(?P<words>(?:[^-+*/=<>()0-9]|(?<=\w)[0-9-]|\([^()+=]{0,60}\)){0,150}?)(?:=|:(?! ?$)) ?")
_FILLER = re.compile(rf"(?:{any_of('filler')} (?=[\w(]|-\w)){{1,9}}")
_AFTERWORD = re.compile(rf"(?:[,.;] ?| )(?={any_of('task', 'where')} (?![-+]))")
_MOST_CANDIDATES = 20


@dataclass(frozen=True)
class Objective:
    sense: Sense
    formula: Piece
    name: str
    """The z of `z = ...`, if there is one."""
    before: list[Piece]
    after: list[Piece]
    has_dash: bool
    """Whether the formula starts a line with what could be a bullet."""
    warnings: list[Finding]
    """Held back until this candidate is chosen."""


def find_objective(pieces: list[Piece], findings: Findings) -> Objective:
    pieces = [each for piece in pieces for each in _sense_first(piece, findings)]
    matches = ((index, match) for index, piece in enumerate(pieces) for match in _SENSE.finditer(piece.text))
    candidates = [(match, _objective(pieces, index, match)) for index, match in islice(matches, _MOST_CANDIDATES)]
    used = variables_in("", pieces)
    likely = [each for each in candidates if _is_formula(each[1].formula.text, used)]
    likely = likely or [each for each in candidates if re.search(r"[+]|[0-9] ?[^\W\d]", each[1].formula.text)][:1]
    likely = likely or [each for each in candidates if not each[0].start()][:1]
    if not likely:
        raise Fault(pieces[0].line if pieces else 1, "start with the objective, such as: maximize 3x1 + 2x2")
    match, found = likely[0]
    for other_match, other in likely[1:]:
        if (other.sense, other.formula.text) != (found.sense, found.formula.text):
            raise Fault(other.formula.line, f"{quoted(other.formula.text)} is a second objective. Keep one problem.")
        match, found = other_match, other
    both = re.search(r"(?i)\b(m[aá]x|m[ií]n)\w* ?(?:values? )?(?:\w{1,3} |/ ?|\()?(?:the )?$", _before(match))
    if both and _sense(both[1]) != found.sense:
        raise Fault(found.formula.line, f"{quoted(both[0] + match[0])} asks for two things. Keep max or min.")
    if _NEGATED.search(_before(match)):
        findings.warn(
            found.formula.line,
            f"the dash before {quoted(match[0])} was left out. "
            "If it is a minus sign, swap max and min, and change the sign of every term.",
        )
    for warning in found.warnings:
        findings.warn(warning.line, warning.message)
    return found


def _before(match: re.Match[str]) -> str:
    return match.string[max(match.start() - 40, 0) : match.start()]


def _sense(word: str) -> Sense:
    return "minimize" if re.match(r"(?i)(?:[zfpcw]_?)?m[ií]n|small|least", word) else "maximize"


def _sense_first(piece: Piece, findings: Findings) -> list[Piece]:
    """`z = 3x + y → max` the usual way round, and then whatever follows it on its line."""
    last = _BEFORE_WORDS.search(piece.text) or _LAST.search(piece.text)
    if not last:
        return [piece]
    formula, rest = piece.text[: last.start()], piece.text[last.end() :]
    if INEQUALITY.search(formula) or not re.search("[-+=]", formula):
        return [piece]
    formula_follows = "+" in rest and "+" not in formula and not INEQUALITY.search(rest)
    if formula_follows:
        return [piece]
    if _OTHER_SENSE.match(rest):
        raise Fault(piece.line, f"{quoted(piece.text)} asks for two things. Keep max or min.")
    objective = piece.saying(f"{_sense(last[1])[:3]} {_SENSE.sub('', formula)}")
    rows = _without_link(piece.saying(rest), names_in(formula), findings)
    return [objective, piece.saying(""), rows] if rows.text else [objective]


def _without_link(piece: Piece, variables: list[str], findings: Findings) -> Piece:
    """Without the words that lead from the objective to the rows, such as `where:`, in whatever language."""
    link = _LINK.match(piece.text)
    if not link or INTEGER.search(link[0]) or SIGN_WORD.search(link[0]):
        return piece
    if any(name in variables for name in names_in(link[0])):
        return piece
    rest = piece.saying(piece.text[link.end() :])
    is_a_heading = link[0].rstrip().endswith(":") or _KNOWN_LINK.fullmatch(link[0].strip())
    if SCALE.search(link[0]) or not is_a_heading:
        warn_of_remark(link[0], piece.line, findings)
    return rest


def _objective(pieces: list[Piece], index: int, match: re.Match[str]) -> Objective:
    piece, after = pieces[index], pieces[index + 1 :]
    lead = piece.text[: match.start()]
    before = [*pieces[:index], piece.saying(lead)]
    formula = piece.saying(piece.text[match.end() :].lstrip(" )]:,!"))
    findings = Findings()
    name, later = "", variables_in("", after[1:50])
    for _ in range(3):
        formula, name = _unnamed(formula, name, findings)
        if not (after and after[0].text and _comes_next(formula.text, after[0].text, later)):
            break
        formula = after.pop(0)
    has_dash = formula.text.startswith("- ") and formula in pieces
    while after and _continues(formula.text, after[0].text):
        formula = formula.saying(f"{formula.text} {after.pop(0).text}")
    text, rest = _first_statement(formula, later | variables_in("", after[:1]), findings)
    if defined := re.fullmatch(rf"(.*[+-].*) ?= ?({WORD})", text[:2_000]) if text.count("=") == 1 else None:
        text, name = defined.groups()
    for place, earlier in enumerate(before if re.fullmatch(WORD, text) else []):
        if definition := re.search(
            rf"(?<![-+] )\b{re.escape(text)} ?(?:\([\w, ]*\) ?)?= ?([^=<>]*[-+][^=<>]*)$", earlier.text
        ):
            name, text = text, definition[1].rstrip(" ,.;")
            del before[place]
            break
    extra = [rest, match["below"] if re.search("[<>=∈]", match["below"] or "") else ""]
    after = [*(formula.saying(each) for each in extra if each.strip(" ,;.")), *after]
    return Objective(_sense(match[0]), formula.saying(text), name, before, after, has_dash, findings.all)


def _unnamed(formula: Piece, name: str, findings: Findings) -> tuple[Piece, str]:
    """Without `the profit P(x, y) =` and its like."""
    text = re.sub(r"^- (?=[^\W\d][\w ]{0,40}[:=])", "", formula.text.lstrip("•* "))
    for _ in range(3):
        if not (named := _NAMED.match(text)) or _SENSE.search(named["words"]) or text.startswith("{"):
            break
        name = (names_in(re.sub(r"(?<=\w)\(.*", "", named["words"])) or [name])[-1] if "=" in named[0] else name
        for remark in BRACKETED.finditer(named["words"]):
            if SCALE.search(remark[1]) and not _ARGUMENTS.fullmatch(remark[1]):
                warn_of_remark(remark[0], formula.line, findings)
        text = text[named.end() :]
    if filler := _FILLER.match(text):
        text = text[filler.end() :]
    return formula.saying(text), name


def _comes_next(text: str, following: str, later: set[str]) -> bool:
    """Whether the formula is still to come, on the next line. `later` has the variables of the lines after that."""
    if not text:
        return True
    if re.search(r"[+<>=]|(?<!\w)[0-9]", text) or INEQUALITY.search(following) or _SENSE.search(following):
        return False
    if re.fullmatch(WORD, text):
        if text in later:
            return False
        is_noun = len(text) > 3 or bool(_FILLER.match(f"{text} x"))
        is_formula = "=" not in following or bool(_NAMED.match(following))
        return bool(re.match(rf"(?:{re.escape(text)} ?)?=", following)) or (is_noun and is_formula)
    return text.endswith(":") or not _is_formula(text, set(names_in(text)))


def _continues(text: str, following: str) -> bool:
    if not (text and following) or RELATION.search(following) or len(text) > 5_000:
        return False
    is_new = not set(names_in(text)) & set(names_in(following))
    return text[-1] in "+-" or (
        following[0] in "+-" and (is_new or "(" in following) and not re.match(r"- [^\W\d]{3,}[ :]\w*", following)
    )


def _first_statement(formula: Piece, variables: set[str], findings: Findings) -> tuple[str, str]:
    """The formula, and whatever follows it on its line."""
    text, rest = formula.text, ""
    if inside := re.fullmatch(r"\{([^:|]*)[:|](.*)", text):
        text, rest = inside.groups()
    elif (relation := RELATION.search(text)) and (cut := boundary(text[: relation.start()], names_in(text))[0]):
        text, rest = text[:cut], text[cut:]
    if afterword := _AFTERWORD.search(text):
        text, rest = text[: afterword.start()], text[afterword.end() :] + rest
    text = text.translate(str.maketrans("{[]}", "(())")).strip(" ,;.:(" if text.endswith("{") else " ,;:").rstrip(" .")
    variables = variables | variables_in("", [Piece(0, f"{text} =")])
    bare = without_remarks(formula.saying(text), variables, findings)
    return bare.text, rest.lstrip(" ,;.")


def _is_formula(text: str, used: set[str]) -> bool:
    try:
        terms = read_linear(re.sub(r"(?<=[0-9])[,. ](?=[0-9])", "", text)).terms
    except TrainerError:
        return False
    return bool(terms.keys() & used) or (len(terms) > 1 and "+" in text)
