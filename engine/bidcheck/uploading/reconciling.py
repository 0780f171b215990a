"""Where NYISO's answer to an upload differs from bidcheck's verdict on it."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import asdict, dataclass, field
from datetime import datetime
from typing import Any

from bidcheck import checking
from bidcheck.chaining.engines import evaluate
from bidcheck.errors import InputError, Problem
from bidcheck.facts import calendar
from bidcheck.facts.kinds import DOWNLOAD
from bidcheck.facts.registry import Registry
from bidcheck.facts.requests import BID_KINDS
from bidcheck.facts.tables import Facts
from bidcheck.files.sources import Inputs, listed
from bidcheck.language import RuleSet, load_rules
from bidcheck.limits import Limits
from bidcheck.readers import read_facts, read_with_context
from bidcheck.readers.choices import Names, maps_of
from bidcheck.reports.report import plural
from bidcheck.tabular.masks import (
    both,
    rows_of,
)

Slot = tuple[str, str, str, int]  # a kind of bid, a party, a market and an hour
REFUSED, ACCEPTED, PASSED, REJECTED, UNANSWERED = "refused", "accepted", "passed", "rejected", "no answer"
_LESSONS = {
    REFUSED: "bidcheck lacks a rule, or a fact that NYISO holds",
    ACCEPTED: "bidcheck's rule, or a fact that it was given, may be out of date",
    UNANSWERED: "NYISO may have stopped at an earlier batch, so send it again",
}


@dataclass(frozen=True)
class Disagreement:
    subject: str
    market: str
    hour: str
    file: str
    line: int
    nyiso: str  # refused, accepted or no answer
    message: str  # NYISO's
    bidcheck: str  # passed or rejected
    rules: list[str]  # that reject the bid, for certain or not


@dataclass
class Reconciliation:
    compared: int = 0  # bid-hours
    refused: int = 0
    disagreements: list[Disagreement] = field(default_factory=list)

    @property
    def exit_status(self) -> int:
        return int(bool(self.disagreements))

    def to_dict(self) -> dict[str, Any]:
        return asdict(self)

    def lines(self) -> Iterator[str]:
        alike = defaultdict(list)
        for each in self.disagreements:
            alike[each.subject, each.market, each.file, each.line, each.nyiso, each.message, *each.rules].append(each)
        for first, *rest in alike.values():
            when = calendar.hour_text(calendar.instant(datetime.fromisoformat(first.hour)))
            yield f"{first.subject} {first.market} {when}{f' and {len(rest)} more' if rest else ''}  {first.file}:{first.line}"
            yield f"  NYISO: {first.nyiso}{f': {first.message}' if first.message else ''}"
            doubts = "by" if first.bidcheck == REJECTED else "with a doubt under"
            yield f"  bidcheck: {first.bidcheck}{f' {doubts} ' + ', '.join(first.rules) if first.rules else ''}"
            yield f"  So {_LESSONS[first.nyiso]}.\n"
        outcome = f"NYISO and bidcheck disagree on {len(self.disagreements):,}" if self.disagreements else "They agree"
        yield f"{plural(self.compared, 'bid')} compared with NYISO's answer, which refuses {self.refused:,}. {outcome}."


def reconcile(
    upload: Inputs,
    response: Inputs,
    *,
    at: datetime | str | None = None,
    context: Inputs = (),
    rules: RuleSet | None = None,
    limits: Limits | None = None,
    columns: Inputs | None = None,
    skip_sheets: Names = (),
    round: bool = False,
) -> Reconciliation:
    """The upload is judged as sent `at` that time; by default, at the response's time stamp."""
    sent = read_with_context(upload, context, limits, maps_of(columns, skip_sheets, round))
    return compared(rules or load_rules(), sent, read_facts(listed(response), limits), at)


def compared(rules: RuleSet, sent: Facts, response: Facts, at: datetime | str | None) -> Reconciliation:
    if problems := [*sent.problems, *response.problems]:
        raise InputError(*problems)
    stamps = [stamp for table in response.tables.values() for stamp in table.get("as_of").distinct()]
    moment = calendar.local(max(stamps)) if stamps and at is None else checking.moment_of(at)
    names = Facts({"alias": response.tables["alias"]} if "alias" in response.tables else {})
    verdicts = evaluate(rules, checking.sent_at(Facts.joined([sent, names]), moment))
    if not (answers := _answers(response, verdicts.registry)):
        raise InputError(
            Problem(response.inputs[0].name if response.inputs else "", None, "is not NYISO's response to bids")
        )
    rejections = verdicts.findings.filter(verdicts.findings["severity"].equals("reject"))
    of_form = rejections.filter(both(rejections["certain"].is_true, rejections["kind"].equals("upload_line")))
    rules_by_row = defaultdict(list)
    for kind, row, rule in rejections.tuples("kind", "row", "rule"):
        rules_by_row[kind, row].append(rule)
    result = Reconciliation()
    for kind in {slot[0] for slot in answers} & verdicts.tables.keys():
        bids = verdicts.tables[kind]
        bids = bids.with_columns(row=rows_of(True, bids.height)).filter(bids["reported"].is_true)
        for bid in bids.last_of_each("party_id", "market", "hour").rows():
            nyiso, message = answers.get(
                (kind, verdicts.registry.party(bid["subject"]), bid["market"], bid["hour"]), (UNANSWERED, "")
            )
            form = sorted(of_form["rule"].filter(of_form["file"].equals(bid["file"])).distinct())
            ours = REJECTED if bid["rejected"] or form else PASSED
            result.compared += 1
            result.refused += nyiso == REFUSED
            if (nyiso == ACCEPTED) != (ours == PASSED):
                place = (bid["subject"], bid["market"], calendar.iso_time(bid["hour"]), bid["file"], bid["line"])
                result.disagreements.append(
                    Disagreement(*place, nyiso, message, ours, [*rules_by_row[kind, bid["row"]], *form])
                )
    if not result.compared:
        raise InputError(Problem("", None, "the upload holds no bids of the kind that the response answers"))
    return result


def _answers(response: Facts, registry: Registry) -> dict[Slot, tuple[str, str]]:
    accepted = [
        (kind, row, (ACCEPTED, ""))
        for kind in (*BID_KINDS, "deletion")
        for row in response.rows(kind)
        if row["origin"] == DOWNLOAD
    ]
    refused = [(str(row["refuses"]), row, (REFUSED, str(row["message"]))) for row in response.rows("refusal")]
    return {
        (kind, registry.party(row["subject"]), str(row["market"]), int(row["hour"] or 0)): answer
        for kind, row, answer in sorted(
            [*accepted, *refused], key=lambda each: (each[1].get("as_of") or 0, each[1]["line"])
        )
    }
