"""Messages in the page's terms. They are written for the command line, whose flags and keys the page does not have."""

import re
from functools import lru_cache

from bidcheck.errors import Problem
from bidcheck.facts.kinds import KINDS, KINDS_BY_KEY
from bidcheck.language import terms
from bidcheck.service.drafts.fields import SUBJECTS

_UNDER_COLUMN = "choose what the column holds, or Leave out"
# In order. The first few drop advice that the page has no need of.
_PHRASES = [
    (re.compile(pattern), words)
    for pattern, words in {
        r"; findings name an hour by its beginning.*": "",
        r";? --process-unidentified-bids lets it go on": "",
        r", or a `complete` record": "",
        r",? with --context(?=$|;)": "",
        r"If the hour is bid already, give that .* --partial": "If it was bid by other means, drop NYISO's response here",
        r"If it was sent already, give it as context \(--context\)": "If it was sent already, discard it here and drop NYISO's response",
        r", and give the earlier bid with --context": "",
        r"; give that bid with --context, or state": "; state",
        r"To start from the bid that NYISO holds, give .* --context": "Check those values",
        r"give the (\w+) with --context, and enter it by hand": r"enter the \1 by hand",
        r"; those in NYISO's responses .* compared with": "",
        r"\. Leave one out, or say when each was sent .*": ". Drop the one that holds again",
        r"Leave one out \(a sheet with --skip-sheet\).*": "Skip one",
        r"If it was sent again, name the files .*": "If it was sent again, drop it again",
        r"--round rounds them": "tick Round to round them",
        r"round it in the sheet, or give --round": "type it with fewer decimals",
        r"see `bidcheck read`, or use --skip-sheet|use --skip-sheet": "tick Skip",
        r"(?:it|the sheet) out with --skip-sheet(?: '[^']*')?": "the sheet out by ticking Skip",
        r"say `dates: month first` in a column map": "choose how dates are written",
        r"For other headers, `bidcheck columns` drafts a map": "For other headers, choose what each column holds",
        r"Say what they hold in a column map, which `bidcheck columns` drafts": "Choose what the sheet and its columns hold",
        r"Rename the column, or say what it holds with --columns, where `ignore` leaves it out": _UNDER_COLUMN.capitalize(),
        r"say what it is under `columns` in a column map, or `ignore` it there": "rename it in the sheet",
        r"until a column map (?:reads it or says `ignore`|ignores it)": f"until you {_UNDER_COLUMN}",
        r"settle it in a column map, under `constants` or with `ignore`": "give a value for every row",
        r"Say which with `records:` in a column map": "Choose what the sheet holds",
        r"Say so in a column map, as in `records: load_bids` .*": "Choose what the sheet and its hours hold",
        r"Say `day` or `ignore` for it in a column map": "Choose Dispatch Day or Leave out for it",
        r"under `constants` in a column map(?: that says `[^`]*`)?": "as a value for every row",
        r"give it in an amendment, with `based_on: standing`": "type it in",
        r"give that under `contracts`, or add": "drop NYISO's response to it, or",
        r"; give prices by zone as `service_prices`|; if it is those, give it as --real-time-prices": "",
        r"until a column map reads or ignores it": f"until you {_UNDER_COLUMN}",
        r"; a column map can say `ignore`|\.? A header that begins with x- is not read": "",
        r"not a format that bidcheck knows; expected .* or a table with": "this is no file of NYISO's, and no table with",
        r"read as \w+: unknown key": "nothing is known of the column",
        r"(?<=headed |belled )id\b": "User Reference",
        r"(?<=; )poi(?= )": "source",
        r"(?<=; )pow(?= )": "sink",
        r"(?<=; )mw(?= )": "MW",
        r"(?:the|a|your) column map(?: your choices)?": "your choices",
        r"`([^`]*)`": r"\1",
    }.items()
]
_QUOTED = re.compile(r"""((?<!\w)'[^']*'(?!\w)|\S+\.(?:xls[xmb]?|csv|ods|txt|ya?ml|json|zip|gz)\b\S*)""")
_NAME = re.compile(r"\b[a-z]+(?:[_.][a-z0-9]+)+\b")
_KEYS = {
    *KINDS,
    *KINDS_BY_KEY,
    "hour_ending",
    "day_and_hour",
    "end_time",
    "last_hour",
    "last_day",
    "poi_ptid",
    "pow_ptid",
}
_KEYS |= {
    name
    for kind in KINDS.values()
    for spec in kind.fields.values()
    for name in (spec.root, spec.name.replace(".", "_"), *spec.choices)
}


@lru_cache(maxsize=4096)
def plain(text: str) -> str:
    """A user's own text, which messages quote, is left as it is."""
    for pattern, words in _PHRASES:
        text = pattern.sub(words, text)
    pieces = _QUOTED.split(text)
    pieces[::2] = (_NAME.sub(_spelt_out, piece) for piece in pieces[::2])
    return "".join(pieces)


def _spelt_out(found: re.Match[str]) -> str:
    name = found[0].replace(".", "_")
    return terms.spelt_out(name) if name in _KEYS or re.sub(r"_\d+$", "", name) in _KEYS else found[0]


def problem_text(problem: Problem) -> str:
    place = ", ".join(filter(None, [problem.file, problem.cell or (f"row {problem.line}" if problem.line else "")]))
    field = problem.field or ""
    others = ", ".join(problem.other_places[:4]) + (" and more" if problem.count > 5 else "")
    said = ": ".join(filter(None, [place, problem.header or SUBJECTS.get(field) or plain(field), plain(problem.cause)]))
    return f"{said} ({problem.count:,} times; also {others})" if problem.count > 1 else said
