"""What can truly be said against a list of prices, in `shadow-prices` and in `certify` alike."""

from tests.referees.lp import dot
from tests.referees.point_maths import column, gain, price_sign, proofs
from tests.referees.point_sentences import OPTIMUM, SIGNS


def row_faults(setting, point, prices):
    lp = setting.lp
    for name, (a, relation, b), price in zip(setting.row_names, lp.rows, prices, strict=True):
        if price * price_sign(lp, relation) < 0:
            raising = f"Raising a {SIGNS[relation]} row {'allows' if relation == '<=' else 'demands'} more"
            never = f"in a {OPTIMUM[lp.sense]} its price is never {'negative' if price < 0 else 'positive'}"
            yield "price-sign", f"Not {price} for {name}. {raising}, so {never}."
        if price and (left := dot(a, point)) != b:
            room = f"That row has room, {left} against {b}, so moving it a little changes nothing."
            yield "price-of-slack-row", f"Not {price} for {name}. {room}"


def column_faults(lp, point, prices):
    for j, (name, cost, value, (low, high)) in enumerate(zip(lp.names, lp.costs, point, lp.bounds, strict=True)):
        worth = dot(column(lp, j), prices)
        sums = f"At these prices a unit of {name} is worth {worth}, and its coefficient is {cost}."
        profit = gain(lp) * (cost - worth)
        if profit and value not in (low, high):
            reason = f"As {name} = {value} can move both ways, the two must be equal."
            yield "price-unbalanced", f"They do not balance. {sums} {reason}"
        elif (profit > 0 and value != high) or (profit < 0 and value != low):
            yield "price-unbalanced", f"They prove nothing. {sums} So it would pay to move {name} off {value}."


def price_faults(setting, point, prices):
    """The true verdicts against prices as a proof of a feasible point. There are none just if they are one."""
    lp = setting.lp
    faults = {*row_faults(setting, point, prices), *column_faults(lp, point, prices)}
    region = proofs(lp, point)
    assert region.allows(prices) == (not faults)
    if faults and region.allows([-price for price in prices]):
        meaning = f"A price is what the {OPTIMUM[lp.sense]} gains as the right-hand side rises."
        return {("price-sign", f"Every sign is turned round. {meaning}")}
    return faults


def plausible_prices(random, lp, point):
    """With the right signs, and 0 for each row with room, so that only a column can be at fault."""
    return tuple(
        random.randint(0, 3) * (price_sign(lp, relation) or random.choice([1, -1])) if dot(a, point) == b else 0
        for a, relation, b in lp.rows
    )
