"""The keywords of English, Spanish, Portuguese, French, German and Italian, as patterns."""

import re
from dataclasses import dataclass


@dataclass(frozen=True)
class Language:
    maximize: str
    minimize: str
    subject_to: str
    constraints: str
    """Nouns that head the rows."""
    also: str
    """Words that join two rows or two names."""
    where: str
    non_negative: str
    non_positive: str
    free: str
    integer: str
    everything: str
    for_all: str
    filler: str
    """Words that add nothing to an objective or to a sign restriction."""
    task: str
    """How the question starts, once the problem has been stated."""


ENGLISH = Language(
    maximize="maximi[sz](?:e|es|ing|ation)|maximum|(?:largest|greatest) value",
    minimize="minimi[sz](?:e|es|ing|ation)|minimum|(?:smallest|least) value",
    subject_to=r"subject(?:ed)? to|subj?\.? to|such that|so that|under(?= the)|given(?= the)|s\. ?t\.?|s/t|s\.to",
    constraints="constraints?|conditions?|restrictions?|inequalities",
    also="and|&",
    where="where|with|when|also|given|satisfying",
    non_negative="non[- ]?negativ(?:e|ity)|positive(?=[.,;]|$)",
    non_positive="non[- ]?positive",
    free=r"free|urs|u\.r\.s\.?|(?:unrestricted|unconstrained)(?: in sign)?"
    "|arbitrary|(?:may|can) be negative|(?:of )?any sign",
    integer="integers?|integral|integrality|binary|whole numbers?",
    everything="all|both|every|each|variables?",
    for_all="for all|for each|for every|forall|for",
    filler="the|an?|following|linear|objective|function|value|of|total|profit|cost|is|are|be|must|being|decision",
    task="solve|give|use|using|find|show|what|write|determine|graph|sketch|draw|convert|by|solution|answer",
)
OTHERS = (
    Language(
        maximize="maximizar|maximice|maximiza|m[aá]ximo|máx",
        minimize="minimizar|minimice|minimiza|m[ií]nimo|mín",
        subject_to=r"sujet[oa]s? a|tal que|s\. ?a\.?|s/a",
        constraints="restricci[oó]n(?:es)?|condiciones",
        also="y",
        where="con|donde|siendo",
        non_negative="no[- ]negativ(?:[oa]s?|idad)",
        non_positive="no positiv[oa]s?",
        free="libres?(?: de signo)?|(?:no restringid|irrestrict)[oa]s?(?: en signo)?|sin restricci[oó]n(?: de signo)?",
        integer="enter[oa]s?|binari[oa]s?",
        everything="tod[oa]s",
        for_all="para todo|para",
        filler="el|la|las|los|de|siguientes|funci[oó]n|objetivo|valor|es|son",
        task="resolver|resuelva|resuelve|utilice|soluci[oó]n|respuesta",
    ),
    Language(
        maximize="maximizar",
        minimize="minimizar",
        subject_to="sujeit[oa]s? (?:a|às?|as)",
        constraints="restri[cç](?:[oõ]es|[aã]o)",
        also="e",
        where="com|onde|sendo",
        non_negative="n[aã]o[- ]negativ(?:[oa]s?|idade)",
        non_positive="n[aã]o[- ]positiv[oa]s?",
        free="(?:livres?|irrestrit[oa]s?)(?: (?:de|em) sinal)?|qualquer",
        integer="inteir[oa]s?|binári[oa]s?",
        everything="vari[aá]veis",
        for_all="para todo",
        filler="seguintes|fun[cç][aã]o|são|é",
        task="resolva|solu[cç][aã]o|resposta",
    ),
    Language(
        maximize="maximiser|maximisez",
        minimize="minimiser|minimisez",
        subject_to=r"sous(?= (?:les? |la )?(?:contrainte|condition))|sujet [aà]|tel(?:le)?s? que|s\. ?(?:l\.)?c\.?|s/c",
        constraints="contraintes?",
        also="et",
        where="avec|où|sous",
        non_negative="positi(?:f|ve)s? ou nul(?:le)?s?|positi(?:f|ve)s(?=[.,;]|$)|non[- ]négati(?:fs?|ves?|vité)",
        non_positive="négati(?:f|ve)s? ou nul(?:le)?s?",
        free="(?:de signe )?quelconques?|sans restriction de signe",
        integer="enti(?:er|ère)s?|binaires?",
        everything="tous|toutes",
        for_all="pour tout|pour",
        filler="le|les|suivantes|fonction|objectif|est|sont",
        task="r[ée]soudre|r[ée]solvez|réponse",
    ),
    Language(
        maximize="maximiere(?:n(?: sie)?)?",
        minimize="minimiere(?:n(?: sie)?)?",
        subject_to=r"unter(?= (?:de[nr]|neben))|u\. ?d\. ?nb?\.?|udn|n\.b\.|so ?dass|s\. ?d\.",
        constraints="(?:neben)?bedingung(?:en)?|restriktionen|nb",
        also="und|sowie",
        where="mit|wobei|unter",
        non_negative="nicht[- ]?negativ(?:ität(?:sbedingung(?:en)?)?)?",
        non_positive="nicht[- ]?positiv",
        free="frei|beliebig|unbeschränkt|nicht vorzeichenbeschränkt",
        integer="ganzzahlig|binär",
        everything="alle|variablen",
        for_all="für alle|für",
        filler="die|den|der|folgenden|(?:ziel)?funktion|ist|sind",
        task="lösen?|bestimmen?|lösung",
    ),
    Language(
        maximize="massimizza(?:re)?|massimo",
        minimize="minimizza(?:re)?",
        subject_to=r"soggett[oa] ai?|tale che|sotto(?= i )|s\. ?v\.|t\. ?c\.",
        constraints="(?:i )?vincol[io]",
        also="ed",
        where="dove",
        non_negative="non negativ(?:[oaei]|ità)",
        non_positive="non positiv[oaei]",
        free="(?:liber|non vincolat)[oaei](?: in segno)?",
        integer="inter[oaei]",
        everything="tutt[ei]|variabili",
        for_all="per ogni|per",
        filler="il|seguenti|funzione|obiettivo|sono|è",
        task="risolvere|risolvi|soluzione",
    ),
)


def any_of(*kinds: str, languages: tuple[Language, ...] = (ENGLISH, *OTHERS)) -> str:
    """A pattern for a whole word of these kinds, in any case."""
    words = "|".join(getattr(language, kind) for kind in kinds for language in languages)
    return rf"(?<!\w)(?i:{words})(?:(?<=\.)|(?![\w']))"


def language_of(text: str) -> str:
    """`english`, `other`, or nothing where the keywords are those that everybody uses."""
    if re.search(r"(?i)subject(?:ed)? to|such that", text):
        return "english"
    if re.search(any_of("maximize", "minimize", "subject_to", "constraints", languages=OTHERS), text):
        return "other"
    return "english" if re.search(r"(?i)m(?:ax|in)imi[sz]e\b", text) else ""
