"""What verifying a package found."""

import re
from dataclasses import dataclass, field

_MOST_SHOWN = 40  # never of mark-up or additions
_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]")


@dataclass
class Findings:
    """Any of `faults` fails the package. The rest is for the reviewer to know."""

    faults: list[str] = field(default_factory=list)
    compared: list[str] = field(default_factory=list)
    not_compared: list[str] = field(default_factory=list)
    corrected: list[str] = field(default_factory=list)
    mark_up: list[str] = field(default_factory=list)
    signatures: list[str] = field(default_factory=list)
    about: str = ""
    fully_compared: bool = False  # the pages were rebuilt by this release, and their wording and layout compared
    to_review: list[str] = field(default_factory=list)  # the sheets whose results this release corrects
    now_failing: list[str] = field(default_factory=list)  # those of them with a check that newly fails
    harmless: list[str] = field(default_factory=list)  # what was done to the pages that changes nothing on them
    additions: list[str] = field(default_factory=list)  # those of the faults that only add pages or ink
    intact: str = ""  # a sentence, if the calculations are intact in spite of additions

    def add_addition(self, sentence: str) -> None:
        self.faults.append(sentence)
        self.additions.append(sentence)

    @property
    def accepted(self) -> bool:
        """A claim to be an older release cannot be proved, so a corrected failure counts as a fault does."""
        return not (self.faults or self.now_failing)

    @property
    def outcome(self) -> str:
        if self.faults:
            return "NOT VERIFIED"
        if self.now_failing:
            return (
                f"VERIFIED as intact only: a check now FAILS. The file is intact, but look again at "
                f"{_some(self.now_failing)}. Wording and layout were not compared."
            )
        if self.fully_compared:
            return "VERIFIED"
        corrected = (
            f" Results have been corrected since: the file is intact, but look again at {_some(self.to_review)}."
        )
        return "VERIFIED, but wording and layout were not compared." + corrected * bool(self.to_review)

    def __str__(self) -> str:
        additions = set(self.additions)
        sheets = [f"{title}: now FAILS" if title in self.now_failing else title for title in self.to_review]
        groups = {
            "Compared": self.compared,
            "Not compared": self.not_compared,
            "Results corrected since it was made": _first(self.corrected),
            "Sheets to look at again": _first(sheets),
            "Harmless changes": self.harmless,
            "Mark-up annotations, which are no part of the package and may cover it": self.mark_up,
            "Signature": self.signatures,
            "Faults": self.additions + _first([fault for fault in self.faults if fault not in additions]),
            "The calculations": [self.intact] if self.intact else [],
        }
        lines = [self.about] * bool(self.about)
        for title, sentences in groups.items():
            lines += [f"{title}:", *(f"  {sentence}" for sentence in sentences)] * bool(sentences)
        lines.append(self.outcome)
        # A file's own words must not be able to move the cursor, or pass for a line of this report.
        return "\n".join(_CONTROLS.sub(" ", line) for line in lines)


def _first(sentences: list[str]) -> list[str]:
    if len(sentences) <= _MOST_SHOWN:
        return sentences
    return [*sentences[:_MOST_SHOWN], f"... and {len(sentences) - _MOST_SHOWN} more."]


def _some(titles: list[str]) -> str:
    return ", ".join(titles[:_MOST_SHOWN]) + f" and {len(titles) - _MOST_SHOWN} more" * (len(titles) > _MOST_SHOWN)
