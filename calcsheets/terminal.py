"""Verdicts in the terminal. Users' text is printed as text, never as markup."""

import re
from collections.abc import Sequence

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from calcsheets.core.changes import Changes
from calcsheets.core.numbers import ratio_digits, with_unit
from calcsheets.core.record import Check, Record, plain

_HEADINGS = ("Sheet", "Check", "Demand", "Capacity", "Ratio", "Verdict")
_NUMERIC = _HEADINGS[2:5]
_MOST_RICH_ROWS = 200  # Rich takes longer over a row than its calculation does


def _console() -> Console:
    console = Console(highlight=False, markup=False, emoji=False)
    if not console.is_terminal:
        console.width = 160  # a pipe or a log should not fold its rows
    return console


def _verdict(passed: bool) -> Text:
    return Text("PASS", "bold green") if passed else Text("FAIL", "bold red")


def _numbers(check: Check) -> list[str]:
    demand, capacity = [with_unit(printed, check.unit) for printed in check.operands] or ["–", "–"]
    return [demand, capacity, "–" if check.ratio is None else ratio_digits(check.ratio)]


def show_checks(record: Record) -> None:
    rows = [
        (sheet.id, plain(check.description), *_numbers(check), "PASS" if check.passed else "FAIL")
        for sheet in record.sheets
        for check in sheet.checks
    ]
    console = _console()
    console.print(Text(f"{record.project.name}, to {record.project.code}", "bold"))
    if len(rows) > _MOST_RICH_ROWS:
        _print_plain([_HEADINGS, *rows])
    elif rows:
        table = Table(box=box.SIMPLE_HEAD, pad_edge=False)
        for title in _HEADINGS:
            table.add_column(title, justify="right" if title in _NUMERIC else "left", overflow="fold")
        for *cells, verdict in rows:
            table.add_row(*map(Text, cells), _verdict(verdict == "PASS"))
        console.print(table)
    show_verdict(record)


def _print_plain(rows: Sequence[Sequence[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    layout = "   ".join(f"{{:{'>' if t in _NUMERIC else '<'}{w}}}" for t, w in zip(_HEADINGS, widths, strict=True))
    print("\n".join(layout.format(*row) for row in rows))


def show_changes(changes: Changes) -> None:
    console = _console()
    for title, items in changes.grouped:
        console.print(Text(title, "bold"))
        for item in items:
            where = " ".join(filter(None, (item.sheet, item.line and f"line {item.line}")))
            because = item.because and f" (because of {item.because})"
            sentence = f"  {where and where + ': '}{item.what}: {item.old} → {item.new}{because}"
            console.print(Text(re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", plain(sentence))), soft_wrap=True)
    count = len(changes.items)
    console.print(f"{count or 'No'} difference{'s' * (count != 1)}.")


def show_verdict(record: Record) -> None:
    console = _console()
    checks = [(sheet, check) for _, sheet in record.numbered for check in sheet.checks]
    failed = [(sheet, check) for sheet, check in checks if not check.passed]
    for sheet, check in failed:
        words = " ".join(filter(None, (f"{check.description} fails.", check.reason, check.cure)))
        console.print(Text(f"{sheet.id}: {plain(words)}"), soft_wrap=True)
    for title, text in record.schedule_notes:
        console.print(Text(f"{title}: {plain(text)}", "yellow"), soft_wrap=True)
    for sheet in record.sheets:
        for lines in sheet.not_worked:
            console.print(Text(f"{sheet.id}: {plain(lines.statement)}"), soft_wrap=True)
        for warning in sheet.warnings:
            console.print(Text(f"{sheet.id}: Warning: {plain(warning)}", "yellow"), soft_wrap=True)
    tally = f"{record.tally} {record.warning_tally}".strip()
    if checks:
        console.print(_verdict(not failed), tally)
    else:
        console.print(tally)
