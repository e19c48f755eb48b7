"""The words around a problem's algebra, in six languages. Those for its headings are in `problem_text.headings`."""

import re
from typing import Literal

from trainer.maths.problem_text.headings import ENGLISH_SUBJECT_TO, MAXIMIZE, MAXIMIZE_OR_MINIMIZE, MINIMIZE, SUBJECT_TO
from trainer.maths.problem_text.translations import Translations, any_foreign

Language = Literal["english", "other", "unknown"]

CONSTRAINTS = Translations(
    english="constraints?|conditions?|restrictions?|inequalities",
    spanish="restricci[oó]n(?:es)?|condiciones",
    portuguese="restri[cç](?:[oõ]es|[aã]o)",
    french="contraintes?",
    german="(?:neben)?bedingung(?:en)?|restriktionen|nb",
    italian="(?:i )?vincol[io]",
)
"""`constraints` or `Nebenbedingungen`: nouns that head the rows."""
AND = Translations(
    english="and|&",
    spanish="y",
    portuguese="e",
    french="et",
    german="und|sowie",
    italian="ed",
)
"""`and` or `y`: words that join two rows or two names."""
WHERE = Translations(
    english="where|with|when|also|given|satisfying",
    spanish="con|donde|siendo",
    portuguese="com|onde|sendo",
    french="avec|où|sous",
    german="mit|wobei|unter",
    italian="dove",
)
"""`where` or `avec`: words that lead to more rows."""
NON_NEGATIVE = Translations(
    english="non[- ]?negativ(?:e|ity)|positive(?=[.,;]|$)",
    spanish="no[- ]negativ(?:[oa]s?|idad)",
    portuguese="n[aã]o[- ]negativ(?:[oa]s?|idade)",
    french="positi(?:f|ve)s? ou nul(?:le)?s?|positi(?:f|ve)s(?=[.,;]|$)|non[- ]négati(?:fs?|ves?|vité)",
    german="nicht[- ]?negativ(?:ität(?:sbedingung(?:en)?)?)?",
    italian="non negativ(?:[oaei]|ità)",
)
"""`non-negative` or `no negativas`."""
NON_POSITIVE = Translations(
    english="non[- ]?positive",
    spanish="no positiv[oa]s?",
    portuguese="n[aã]o[- ]positiv[oa]s?",
    french="négati(?:f|ve)s? ou nul(?:le)?s?",
    german="nicht[- ]?positiv",
    italian="non positiv[oaei]",
)
"""`nonpositive` or `nicht positiv`."""
FREE = Translations(
    english=r"free|urs|u\.r\.s\.?|(?:unrestricted|unconstrained)(?: in sign)?"
    "|arbitrary|(?:may|can) be negative|(?:of )?any sign",
    spanish="libres?(?: de signo)?|(?:no restringid|irrestrict)[oa]s?(?: en signo)?|sin restricci[oó]n(?: de signo)?",
    portuguese="(?:livres?|irrestrit[oa]s?)(?: (?:de|em) sinal)?|qualquer",
    french="(?:de signe )?quelconques?|sans restriction de signe",
    german="frei|beliebig|unbeschränkt|nicht vorzeichenbeschränkt",
    italian="(?:liber|non vincolat)[oaei](?: in segno)?",
)
"""`unrestricted in sign` or `libre`."""
INTEGER = Translations(
    english="integers?|integral|integrality|binary|whole numbers?",
    spanish="enter[oa]s?|binari[oa]s?",
    portuguese="inteir[oa]s?|binári[oa]s?",
    french="enti(?:er|ère)s?|binaires?",
    german="ganzzahlig|binär",
    italian="inter[oaei]",
)
"""`integer`, `binary` or `ganzzahlig`."""
EVERYTHING = Translations(
    english="all|both|every|each|variables?",
    spanish="tod[oa]s",
    portuguese="vari[aá]veis",
    french="tous|toutes",
    german="alle|variablen",
    italian="tutt[ei]|variabili",
)
"""`all`, `variables` or `todas`: words that stand for all the variables."""
FOR_ALL = Translations(
    english="for all|for each|for every|forall|for",
    spanish="para todo|para",
    portuguese="para todo",
    french="pour tout|pour",
    german="für alle|für",
    italian="per ogni|per",
)
"""`for each` or `para todo`."""
FILLER = Translations(
    english="the|an?|following|linear|objective|function|value|of|total|profit|cost|is|are|be|must|being|decision",
    spanish="el|la|las|los|de|siguientes|funci[oó]n|objetivo|valor|es|son",
    portuguese="seguintes|fun[cç][aã]o|são|é",
    french="le|les|suivantes|fonction|objectif|est|sont",
    german="die|den|der|folgenden|(?:ziel)?funktion|ist|sind",
    italian="il|seguenti|funzione|obiettivo|sono|è",
)
"""`the`, `following` or `función`: words that add nothing to an objective or to a sign restriction."""
QUESTION = Translations(
    english="solve|give|use|using|find|show|what|write|determine|graph|sketch|draw|convert|by|solution|answer",
    spanish="resolver|resuelva|resuelve|utilice|soluci[oó]n|respuesta",
    portuguese="resolva|solu[cç][aã]o|resposta",
    french="r[ée]soudre|r[ée]solvez|réponse",
    german="lösen?|bestimmen?|lösung",
    italian="risolvere|risolvi|soluzione",
)
"""`solve` or `résoudre`: how the question starts, once the problem has been stated."""

_ENGLISH_SUBJECT_TO = re.compile(ENGLISH_SUBJECT_TO, re.IGNORECASE)
"""`Subject to`."""
_FOREIGN_HEADING = re.compile(any_foreign(MAXIMIZE, MINIMIZE, SUBJECT_TO, CONSTRAINTS))
"""`Maximizar` or `contraintes`."""
_ENGLISH_SENSE = re.compile(rf"{MAXIMIZE_OR_MINIMIZE}\b", re.IGNORECASE)
"""`Maximize`, which counts only where no other heading is foreign."""


def language_of(text: str) -> Language:
    """The language of the headings. It is unknown where they are those that everybody uses, such as max and s.t."""
    if _ENGLISH_SUBJECT_TO.search(text):
        return "english"
    if _FOREIGN_HEADING.search(text):
        return "other"
    if _ENGLISH_SENSE.search(text):
        return "english"
    return "unknown"
