"""What the rules say of each slot of a draft."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from bidcheck.book.notes import unordered
from bidcheck.chaining.engines import evaluate
from bidcheck.chaining.judging import Scope, Verdicts
from bidcheck.checking import sent_at
from bidcheck.facts import calendar
from bidcheck.facts.kinds import HOUR_GRIDS
from bidcheck.facts.tables import Facts
from bidcheck.language import RuleSet, Severity
from bidcheck.language.ruleset import FAILING
from bidcheck.reports.builder import ReportBuilder
from bidcheck.reports.report import Finding, Report
from bidcheck.reports.summaries import needs_text
from bidcheck.service.drafts.draft import FILE_NAME, Draft, as_drafted, is_sent_by_hand
from bidcheck.service.drafts.records import Entry, Slot
from bidcheck.service.drafts.wording import plain
from bidcheck.tabular.masks import both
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
        self._rules, self._draft, self._party = rules, draft, draft.standing.registry.party
        self.remarks: defaultdict[Slot, list[Remark]] = defaultdict(list)
        unsent = draft.unsent
        facts = as_sent(rules, sent_at(self._with_history(unsent), draft.moment), draft.moment)[0]
        verdicts, report = self._judged(facts, Scope(trace=True, derive=("supply_hour",)))
        slots = list(unsent)
        for each in report.iter_findings():
            self._add(
                self._slot(
                    slots, each.kind, each.subject, calendar.instant(each.hour) if each.hour else None, each.line
                ),
                _remark(each),
            )
        for problem in (*facts.problems, *unwritable(verdicts.book)):
            slot = slots[(problem.line or 1) - 1]
            if not (
                is_sent_by_hand(slot, unsent[slot].row) or any(each.state == REJECT for each in self.remarks[slot])
            ):
                self._add(slot, Remark(REJECT, "It cannot be uploaded", f"It {plain(problem.cause)}."))
        for slot, remark in (
            *self._unchecked(slots, verdicts, report),
            *self._clashes(verdicts),
            *self._breaches_that_stand(),
        ):
            self._add(slot, remark)
        self.notes = [plain(note) for note in report.notes if FILE_NAME not in note]
        hours = verdicts.tables["supply_hour"].rows() if "supply_hour" in verdicts.tables else []
        self.owed_mw = {
            (self._party(row["subject"]), row["hour"]): row[_OWED] for row in hours if row.get(_OWED) is not None
        }

    def _with_history(self, entries: Mapping[Slot, Entry]) -> Facts:
        return Facts.joined([self._draft.history, self._draft.facts(entries), self._draft.claim])

    def _judged(self, facts: Facts, scope: Scope) -> tuple[Verdicts, Report]:
        verdicts, builder = evaluate(self._rules, facts, scope), ReportBuilder(self._rules)
        builder.add_input(facts)
        builder.add(verdicts)
        return verdicts, builder.finish()

    def _slot(self, slots: list[Slot], kind: str, subject: str, hour: int | None, line: int) -> Slot:
        return Slot(HOUR_GRIDS[kind], self._party(subject), "DA", hour or 0) if kind in HOUR_GRIDS else slots[line - 1]

    def _add(self, slot: Slot, remark: Remark) -> None:
        if remark not in self.remarks[slot]:
            self.remarks[slot].append(remark)

    def _unchecked(self, slots: list[Slot], verdicts: Verdicts, report: Report) -> Iterator[tuple[Slot, Remark]]:
        needs = {each.rule: each.needs for each in report.unchecked if each.rule in report.gaps.unchecked_rules}
        for trace in (each for each in verdicts.traces if each.rule in needs):
            message = f"It cannot be checked without: {plain(needs_text(report, needs[trace.rule]))}."
            remark = Remark(GAP, plain(report.title_of(trace.rule)), message, rule=trace.rule)
            table = trace.table.filter(both(trace.outcome.unchecked, trace.judged))
            for subject, hour, line in table.tuples("subject", table.get("hour"), "line"):
                yield self._slot(slots, trace.kind, subject, hour, line), remark

    def _clashes(self, verdicts: Verdicts) -> Iterator[tuple[Slot, Remark]]:
        for clash in verdicts.clashes:
            kind = clash.kind if clash.market else "supply_bid"
            remark = Remark(GAP, "Files disagree", f"{plain(str(unordered([clash])[0]))}.")
            for hour in [clash.hour] if clash.hour else calendar.hours_of(self._draft.day):
                yield Slot(kind, self._party(clash.subject), clash.market or "DA", hour), remark

    def _breaches_that_stand(self) -> Iterator[tuple[Slot, Remark]]:
        """No rule judges history, but a bid that falls short of an obligation still does so once it is sent."""
        draft = self._draft
        held = {
            slot: Entry(row["subject"], as_drafted(slot.kind, row), None)
            for slot, row in draft.standing.bids.items()
            if slot.kind == "supply_bid" and (slot not in draft.entries or draft.entries[slot].is_sent)
        }
        if not held:
            return
        breaches = frozenset(check.id for check in self._rules.checks if check.severity is Severity.BREACH)
        slots, (_, report) = list(held), self._judged(sent_at(self._with_history(held), None), Scope(rules=breaches))
        yield from (
            (slots[each.line - 1], _remark(each)) for each in report.iter_findings() if each.kind == "supply_bid"
        )


def _remark(finding: Finding) -> Remark:
    state = POSSIBLE if finding.severity in FAILING and not finding.certain else finding.severity.value
    steps = () if state == NOTICE else finding.because
    because = tuple((plain(step.get("term") or step["fact"]), plain(step["value"])) for step in steps)
    return Remark(
        state, plain(finding.title), plain(finding.message), plain(finding.fix), finding.cite, finding.rule, because
    )
