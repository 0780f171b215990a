"""What the rules say of each slot of a draft."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from bidcheck.book.notes import unordered
from bidcheck.chaining.engines import evaluate
from bidcheck.chaining.judging import Scope, Verdicts
from bidcheck.checking import sent_at
from bidcheck.facts import calendar
from bidcheck.facts.kinds import DOWNLOAD, HOUR_GRIDS, KINDS
from bidcheck.facts.requests import BID_KINDS
from bidcheck.facts.tables import Facts
from bidcheck.language import RuleSet
from bidcheck.language.ruleset import FAILING
from bidcheck.reports.builder import ReportBuilder
from bidcheck.reports.report import Finding
from bidcheck.reports.summaries import needs_text
from bidcheck.service.drafts.draft import FILE_NAME, Draft, as_drafted, is_sent_by_hand
from bidcheck.service.drafts.records import Entry, Slot
from bidcheck.service.drafts.wording import plain
from bidcheck.tabular.masks import both, negated
from bidcheck.uploading.sending import as_sent
from bidcheck.uploading.uploads import unwritable

REJECT, REFUSED, BREACH, POSSIBLE, WARNING, GAP, NOTICE = STATES = (
    "reject",
    "refused",
    "breach",
    "possible",
    "warning",
    "gap",
    "notice",
)  # gravest first
_OWED = "least_obligation_mw"  # as the rules on capacity derive it


@dataclass(frozen=True)
class Remark:
    """A finding, or anything else that bears on a slot's verdict."""

    state: str
    title: str
    message: str
    fix: str = ""
    cite: str = ""
    rule: str = ""
    because: tuple[tuple[str, str], ...] = ()


class DraftVerdicts:
    def __init__(self, rules: RuleSet, draft: Draft) -> None:
        self._draft, self._party, unsent = draft, draft.standing.registry.party, draft.unsent
        self.remarks: defaultdict[Slot, list[Remark]] = defaultdict(list)
        facts = sent_at(Facts.joined([draft.history, draft.facts(unsent), draft.claim]), draft.moment)
        judged = _Judged(rules, as_sent(rules, facts, draft.moment)[0], list(unsent), self._party)
        for slot, remark in judged.findings():
            self._add(slot, remark)
        for problem in (*judged.problems, *unwritable(judged.verdicts.book)):
            slot = judged.slots[(problem.line or 1) - 1]
            is_rejected = any(each.state == REJECT for each in self.remarks[slot])
            if not (is_rejected or is_sent_by_hand(slot, unsent[slot].row)):
                self._add(slot, Remark(REJECT, "It cannot be uploaded", f"It {plain(problem.cause)}."))
        for slot, remark in (*judged.gaps(), *self._clashes(judged.verdicts), *self._of_bids_that_stand(rules)):
            self._add(slot, remark)
        self.notes = [plain(note) for note in judged.report.notes if FILE_NAME not in note]
        hours = judged.verdicts.tables["supply_hour"].rows() if "supply_hour" in judged.verdicts.tables else []
        self.owed_mw = {
            (self._party(row["subject"]), row["hour"]): row[_OWED] for row in hours if row.get(_OWED) is not None
        }

    def _add(self, slot: Slot, remark: Remark) -> None:
        if remark not in self.remarks[slot]:
            self.remarks[slot].append(remark)

    def _clashes(self, verdicts: Verdicts) -> Iterator[tuple[Slot, Remark]]:
        for clash in verdicts.clashes:
            remark = Remark(GAP, "Two sources disagree", f"{plain(str(unordered([clash])[0]))}.")
            kind = clash.kind if clash.market else "supply_bid"
            for hour in [clash.hour] if clash.hour else calendar.hours_of(self._draft.day):
                yield Slot(kind, self._party(clash.subject), clash.market or "DA", hour), remark

    def _of_bids_that_stand(self, rules: RuleSet) -> Iterator[tuple[Slot, Remark]]:
        """History is judged only by its obligations. Here a sent bid keeps its warnings, and its doubts until NYISO answers."""
        draft, standing, unsent = self._draft, self._draft.standing.bids, self._draft.unsent
        if not standing.keys() - unsent.keys():
            return
        as_new = {
            slot: Entry(row["subject"], as_drafted(slot.kind, row) | {"submitted_at": row.get("submitted_at")}, None)
            for slot, row in standing.items()
        }
        others = {
            kind: table.filter(negated(table["day"].equals(draft.day)))
            if kind in (*BID_KINDS, "deletion", "refusal")
            else table
            for kind, table in draft.history.tables.items()
        }
        facts = sent_at(Facts.joined([Facts(others), draft.facts(as_new), draft.claim]), None)
        judged = _Judged(rules, facts, list(as_new), self._party)
        for slot, remark in (*judged.findings(), *judged.gaps()):
            if slot not in standing or slot in unsent:
                continue
            is_overtaken = slot.market == "DA" and draft.shown(slot._replace(market="RT")) is not None
            is_unanswered = standing[slot]["origin"] != DOWNLOAD
            if (remark.state == WARNING and not is_overtaken) or (remark.state in (GAP, POSSIBLE) and is_unanswered):
                yield slot, remark


class _Judged:
    """One run of the rules. `slots` are those of the new records, in the order of their lines."""

    def __init__(self, rules: RuleSet, facts: Facts, slots: list[Slot], party: Callable[[str], str]) -> None:
        self.slots, self.problems, self._party = slots, facts.problems, party
        self.verdicts, builder = (
            evaluate(rules, facts, Scope(trace=True, derive=("supply_hour",))),
            ReportBuilder(rules),
        )
        builder.add_input(facts)
        builder.add(self.verdicts)
        self.report = builder.finish()

    def findings(self) -> Iterator[tuple[Slot, Remark]]:
        for each in self.report.iter_findings():
            hour = calendar.instant(each.hour) if each.hour else 0
            yield self._slot(each.kind, each.subject, each.market, hour, each.line), _remark(each)

    def gaps(self) -> Iterator[tuple[Slot, Remark]]:
        report = self.report
        needs = {each.rule: each.needs for each in report.unchecked if each.rule in report.gaps.unchecked_rules}
        for trace in (each for each in self.verdicts.traces if each.rule in needs):
            message = f"It cannot be checked without: {plain(needs_text(report, needs[trace.rule]))}."
            remark = Remark(GAP, plain(report.title_of(trace.rule)), message, rule=trace.rule)
            table = trace.table.filter(both(trace.outcome.unchecked, trace.judged))
            for place in table.tuples("subject", table.get("market"), table.get("hour"), "line"):
                yield self._slot(trace.kind, *place), remark

    def _slot(self, kind: str, subject: str, market: str | None, hour: int, line: int) -> Slot:
        """A bid that was sent already is judged too, by the day's obligations, and its line is that of its upload."""
        if kind in HOUR_GRIDS or KINDS[kind].bid:
            return Slot(HOUR_GRIDS.get(kind, kind), self._party(subject), market or "DA", hour)
        return self.slots[line - 1]


def _remark(finding: Finding) -> Remark:
    state = POSSIBLE if finding.severity in FAILING and not finding.certain else finding.severity.value
    steps = () if state == NOTICE else finding.because
    because = tuple((plain(step.get("term") or step["fact"]), plain(step["value"])) for step in steps)
    return Remark(
        state, plain(finding.title), plain(finding.message), plain(finding.fix), finding.cite, finding.rule, because
    )
