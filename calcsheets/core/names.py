"""From a name in a formula to the symbol that an engineer would write for it."""

import re
import unicodedata
from collections.abc import Collection

_LETTERS = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi rho sigma tau upsilon phi chi psi omega"
)


def _greek(name: str) -> str:
    case = "CAPITAL" if name[0].isupper() else "SMALL"
    return unicodedata.lookup(f"GREEK {case} LETTER {name.upper().replace('LAMBDA', 'LAMDA')}")


# The other capitals look like Latin letters: Mu would print as M, and Eta as H.
_CAPITALS = "Gamma Delta Theta Lambda Xi Sigma Phi Psi Omega"
_GREEK = {name: _greek(name) for name in f"{_LETTERS} {_CAPITALS}".split()}


def symbol_for(name: str, others: Collection[str] = ()) -> str:
    """lambda_1 is λ_1, V_n_inf is V_n,inf, f'm is f'_m, Mu is M_u, phi_Mn is φM_n, and dead_load is two words.

    Where one of the `others` is M_u, Mu stays as it is spelled, and likewise Nu.
    """
    symbol = _symbol(name)
    if re.search("[MN]u", name) and any(_symbol(other) == symbol for other in others if other != name):
        return re.sub(r"([MN])('*)_u(,?)", lambda found: f"{found[1]}u{found[2]}{found[3] and '_'}", symbol)
    return symbol


def _symbol(name: str) -> str:
    # A resistance factor stands before its strength, not above it.
    if factored := re.fullmatch(r"(?:phi|φ)_?([A-Z].*|[a-z]'?_.+)", name):
        return "φ" + _symbol(factored[1])
    first, *rest = [part for part in name.split("_") if part]
    if re.fullmatch("[MN]u'+", first):
        first = first.rstrip("'")
    if first not in _GREEK and (split := re.fullmatch(r"(\w'+)(\w+)|([^\W\d]+)(\d+)|([^\W\d])([a-z])", first)):
        first, tail = (part for part in split.groups() if part)
        rest.insert(0, tail)
        if first.rstrip("'") in ("Mu", "Nu"):  # as in Mu1
            first, rest = first[0], ["u", *rest]
    primes = "'" * name.count("'")
    first, *rest = (_GREEK.get(bare, bare) for part in (first, *rest) if (bare := part.replace("'", "")))
    while len(first) > 2 and not first.isupper() and rest and len(rest[0]) > 2:
        first += f" {rest.pop(0)}"
    return first + primes + (f"_{','.join(rest)}" if rest else "")
