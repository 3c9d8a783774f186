"""Telling a TOML file's strings and comments from the rest."""

import re
from collections.abc import Iterator

from calcsheets.inputs.decoding import decode

_STRING_OR_COMMENT = "|".join(
    (
        r'"""(?:[^\\]|\\.)*?"{3,5}',
        r"'{3}.*?'{3,5}",
        r'"(?:[^"\\\n]|\\[^\n])*"',
        r"'[^'\n]*'",
        r"#[^\n]*",
    )
)
_WIDE_SPACES = "\xa0\u1680\u2000-\u200a\u202f\u205f\u3000"
_UNSEEN = "\xad\u200b-\u200f\u202a-\u202e\u2060\ufeff"
_PASTED = re.compile(f"{_STRING_OR_COMMENT}|(?P<space>[{_WIDE_SPACES}])|(?P<unseen>[{_UNSEEN}])", re.DOTALL)
_BRACKETS = re.compile(rf"{_STRING_OR_COMMENT}|[\[\]{{}}\n]", re.DOTALL)


def read_toml_text(content: bytes, name: str) -> str:
    """Outside strings and comments, the odd spaces that an email or a web page leaves become what they look like."""
    text = decode(content, name)
    if text.isascii():
        return text
    return _PASTED.sub(lambda found: " " if found["space"] else "" if found["unseen"] else found[0], text)


def statements(text: str) -> Iterator[str]:
    """The lines of valid TOML, but with a value that runs over several as one."""
    start = depth = 0
    for token in _BRACKETS.finditer(text):
        if token[0] in ("[", "{"):
            depth += 1
        elif token[0] in ("]", "}"):
            depth -= 1
        elif token[0] == "\n" and not depth:
            yield text[start : token.end()]
            start = token.end()
    if start < len(text):
        yield text[start:]
