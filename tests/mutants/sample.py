"""A seeded sample of small bugs, planted by Cosmic Ray's operators."""

from dataclasses import dataclass
from itertools import islice
from pathlib import PurePath
from random import Random

from cosmic_ray.ast import ast_nodes, get_ast
from cosmic_ray.mutating import mutate_code
from cosmic_ray.plugins import get_operator

from tests.support import ROOT

DECIDING = """
    maths/algebra/expressions.py
    maths/engine/{big_m,bases,dual_simplex,duality,model_equivalence,multiple_optima,problem_from_tableau}.py
    maths/engine/{polytope,model_projection,region_search,rules,sensitivity,walk}.py
    teaching/tutor/{adjustment,attempt,blanks,card_question,fill_in,fingerprint,open_ended}.py
    teaching/tutor/{part_attempt,replay,settings,typed_numbers}.py
    teaching/typed_model/{projected,question,reading,stray_names,witness}.py
    teaching/pivoting/{primal/entering,primal/leaving,primal/drive_out,dual/entering,dual/leaving}.py
    teaching/topics/duality/{certify,dual_feedback,dual_verdict,nearest_convention,old_dual_verdict}.py
    teaching/topics/duality/{shadow_prices,write_dual}.py
    teaching/topics/modelling/{comparison,task}.py
    teaching/topics/graph/{task,typed_points}.py
    teaching/topics/sensitivity/{change,new_optimum,range_question}.py
    teaching/topics/tableau_reading/{letter_conditions,other_optimum,unknowns}.py
    teaching/topics/{big_m/entering,quiz/task,standard_form/decisions}.py
    grading/{timing/clock,grades/ownership,grades/student_grade,submissions/lateness}.py
    grading/{grades/counting_attempt,scoring/attempt_scores,scoring/replay}.py
    storage/exercise_progress.py
"""
# Slips that a programmer makes. Cosmic Ray has others, such as + to >>, which nearly any test would catch.
SWAPS = {
    "Binary": "Add_Sub Sub_Add Mul_Div Div_Mul Mul_Add FloorDiv_Mul",
    "Comparison": "Eq_NotEq NotEq_Eq Lt_LtE LtE_Lt Gt_GtE GtE_Gt Lt_Gt Gt_Lt Is_IsNot IsNot_Is",
    "Unary": "Delete_USub Delete_Not",
}
OPERATORS = [
    *(f"Replace{kind}Operator_{swap}" for kind, swaps in SWAPS.items() for swap in swaps.split()),
    "AddNot",
    "NumberReplacer",
    "ReplaceAndWithOr",
    "ReplaceOrWithAnd",
    "ReplaceTrueWithFalse",
    "ReplaceFalseWithTrue",
    "ReplaceBreakWithContinue",
    "ZeroIterationForLoop",
]


@dataclass(frozen=True)
class Mutant:
    file: str
    line: int
    operator: str
    occurrence: int

    def compiles(self):
        try:
            compile(self.code((ROOT / self.file).read_text("utf-8")), self.file, "exec")
        except SyntaxError:
            return False
        return True

    def code(self, source):
        return mutate_code(source, get_operator(f"core/{self.operator}")(), self.occurrence)


def deciding_files():
    for pattern in DECIDING.split():
        before, _, rest = pattern.partition("{")
        names, _, after = rest.partition("}")
        yield from (f"trainer/{before}{name}{after}" for name in names.split(","))


def every_mutant(only):
    for file in (file for file in deciding_files() if not only or PurePath(file).stem in only):
        source = (ROOT / file).read_text("utf-8")
        nodes, lines = list(ast_nodes(get_ast(source))), source.split("\n")
        for name in OPERATORS:
            operator = get_operator(f"core/{name}")()
            places = (start[0] for node in nodes for start, _ in operator.mutation_positions(node))
            for occurrence, line in enumerate(places):
                if not lines[line - 1].startswith("@"):  # Whether a class is frozen decides nothing.
                    yield Mutant(file, line, name, occurrence)


def sample(count, seed, only):
    """That many, and the number that they are drawn from. One that is not Python would be caught by any test."""
    mutants = list(every_mutant(only))
    Random(seed).shuffle(mutants)
    return list(islice(filter(Mutant.compiles, mutants), count)), len(mutants)
