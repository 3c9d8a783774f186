"""A wall as it was entered: its own keys, and those of [defaults] and of its frame."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from calcsheets.inputs.values.fields import Model
from calcsheets.inputs.wall import ways
from calcsheets.inputs.wall.keys import WallKeys
from calcsheets.inputs.wall.keys.frame import AnalysedForces, member_keys
from calcsheets.model.loads import FrameResult
from calcsheets.model.site import Site
from calcsheets.model.wall import Remark

# What a frame supplies to a wall that stands in it, in place of the wall's own.
FRAME_KEYS = frozenset(
    {key for thing in ways.MEMBER_WAYS for way in thing for key in way} | {"frame", *AnalysedForces.model_fields}
)
# A wall's beam below is, to its frame, the beam of the story below.
BEAM_BELOW_KEYS = dict(zip(member_keys("beam_below"), member_keys("beam"), strict=True))


def flattened(keys: Model) -> dict[str, Any]:
    """The keys that were given, with each override as one of its own: "overrides.t_fs"."""
    values = {key: getattr(keys, key) for key in sorted(keys.model_fields_set - {"overrides"})}
    return values | {f"overrides.{name}": value for name, value in (getattr(keys, "overrides", None) or {}).items()}


@dataclass(frozen=True)
class WallEntry:
    """`origins` are those of the `own` keys. `members` are what its `frame` gives it."""

    own: Mapping[str, Any]
    defaults: Mapping[str, Any]
    place: str
    file: str
    origins: Mapping[str, str]
    frame: str = ""
    members: Mapping[str, Any] = field(default_factory=dict)
    results: tuple[FrameResult, ...] = ()
    site: Site | None = None
    remarks: tuple[Remark, ...] = ()

    @property
    def id(self) -> str:
        return str(self.own.get("id", ""))

    @cached_property
    def merged(self) -> dict[str, Any]:
        """Every key that reaches the wall, before those that disagree are settled."""
        displaced = ways.displaced(self.own.keys())
        values = {key: value for key, value in self.defaults.items() if key not in displaced} | dict(self.own)
        if self.frame:
            values = {key: value for key, value in values.items() if key not in FRAME_KEYS} | dict(self.members)
        return values

    @cached_property
    def keys(self) -> WallKeys:
        return _BLANK.model_copy(update={k: v for k, v in self.merged.items() if "." not in k})

    def origin(self, key: str) -> str:
        if key in self.members:
            return f"Frame {self.frame}: {BEAM_BELOW_KEYS.get(key, key)}"
        return self.origins.get(key, key) if key in self.own else f"{self.file}: defaults.{key}"

    def changed(self, **values: Any) -> "WallEntry":
        """The wall with these keys written on it."""
        return replace(self, own={**self.own, **values})


_BLANK = WallKeys.model_construct()
