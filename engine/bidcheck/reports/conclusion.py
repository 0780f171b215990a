"""What an audit comes to: what was tested and on how many bids, what was found, and what would close the largest gap."""

import getpass
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date, datetime
from functools import cached_property
from pathlib import PurePosixPath

from bidcheck.facts import calendar
from bidcheck.facts.fixed import SCALE
from bidcheck.language import Severity, terms
from bidcheck.language.ruleset import FAILING
from bidcheck.language.schema import Source
from bidcheck.reports import incidents, summaries
from bidcheck.reports.report import Coverage, Report, plural
from bidcheck.reports.since import CONTINUING, NEW
from bidcheck.tabular import Table
from bidcheck.tabular.masks import negated

_DAYS_IN_YEAR = 365.25
_TOPICS = {
    "capacity": "Capacity obligations",
    "real_time": "Real-Time limits",
    "resources": "Registration and qualifications",
    "supply": "Content of generator bids",
    "loads": "Load and virtual bids",
    "requests": "Deletions and confirmations",
    "uploads": "Form of uploads",
    "slips": "Likely slips",
    "countdown": "The page's countdown",
    "tables": "Buses, areas and paths",
}
LABELS = ("reject", "breach", "possible reject", "possible breach", "warning")


def topic_of(file: str) -> str:
    """A folder or file directly under the built-in rules; the rest are a desk's own."""
    parts = PurePosixPath(file).with_suffix("").parts
    return parts[1] if parts[0] == "rules" and len(parts) > 1 else "own"


def topic_title(topic: str) -> str:
    return _TOPICS.get(topic, "Your own rules" if topic == "own" else topic.capitalize())


def share_text(part: int, whole: int) -> str:
    """Never rounded to all or to none."""
    if part in (0, whole):
        return "100%" if part else "0%"
    return "under 0.1%" if part < whole / 1000 else f"{min(part / whole, 0.999):.1%}"


def _tested(entry: Coverage) -> int:
    return entry.passed + entry.failed


@dataclass
class Topic:
    title: str
    rules: list[Coverage] = field(default_factory=list)
    lacks: list[str] = field(default_factory=list)

    @property
    def standing(self) -> Counter[str]:
        """Its rules, by how far they were tested."""
        return Counter(
            ("in part" if _tested(each) else "not")
            if each.unchecked
            else "fully"
            if _tested(each) or each.not_certain
            else "no case"
            for each in self.rules
        )

    @property
    def share(self) -> str:
        tested, unchecked = sum(map(_tested, self.rules)), sum(each.unchecked for each in self.rules)
        return share_text(tested, tested + unchecked) if tested or unchecked else "nothing to test"


@dataclass(frozen=True)
class Conclusion:
    report: Report

    @cached_property
    def wants(self) -> list[summaries.Want]:
        return summaries.wants(self.report)

    @cached_property
    def topics(self) -> list[Topic]:
        found: dict[str, Topic] = {}
        for entry in self.report.coverage:
            name = topic_of(self.report.rules.library.rules[entry.rule][-1].file)
            found.setdefault(name, Topic(topic_title(name))).rules.append(entry)
        for topic in found.values():
            own = {each.rule for each in topic.rules}
            topic.lacks = [want.supply.partition(", ")[0] for want in self.wants if not own.isdisjoint(want.rules)]
        return sorted(
            found.values(), key=lambda topic: (not topic.lacks, topic.share == "nothing to test", topic.title)
        )

    @cached_property
    def matters(self) -> Table:
        """The incidents that are not notices."""
        table = self.report.incident_table
        return table.filter(negated(table["severity"].equals(Severity.NOTICE)))

    @cached_property
    def _unwaived(self) -> Table:
        return self.matters.filter(negated(self.matters["waived"].given))

    def paragraphs(self) -> Iterator[tuple[str, str]]:
        yield "Tested", self._tested()
        yield "Found", self._found()
        if clashes := self.report.gaps.unordered:
            yield "In doubt", f"{clashes[0]}." + (f" The notes list {len(clashes) - 1:,} more." if clashes[1:] else "")
        if self.wants:
            want, untested = (
                self.wants[0],
                [each.title for each in self.topics if each.standing["not"] + each.standing["in part"]],
            )
            yield (
                "Not tested",
                f"{plural(len(self.report.unchecked), 'rule')} lacked a fact for some or all bids, "
                f"in: {'; '.join(untested)}. These are not passes.",
            )
            needing = f"{len(want.rules):,} rules need" if len(want.rules) > 1 else "1 rule needs"
            yield (
                "Largest gap",
                f"Give {want.supply}. {needing} that, for up to {plural(want.bids, 'bid-hour')} each.",
            )
        if ages := {self.age(source).partition(" than")[0].rpartition(" ")[2] for source, _ in self.texts()}:
            said = "The rules are an AI model's reading of NYISO's texts, and not NYISO's own validation."
            yield (
                "Basis",
                said + ("" if "period" in ages else " None of those texts is dated within the period audited."),
            )
        if since := self.report.since:
            states = Counter(self.report.incident_table["since"].to_list())
            yield (
                "Since",
                f"Against {since.name}: {states[NEW]:,} new, {states[CONTINUING]:,} continuing and {len(since.gone):,} gone.",
            )

    def _tested(self) -> str:
        report, standing = self.report, sum((topic.standing for topic in self.topics), Counter[str]())
        bids, days = report.summary.bids, " to ".join(dict.fromkeys(map(calendar.iso_day, report.period or ())))
        rules = f"{plural(standing['fully'], 'rule')} were tested wherever they apply, "
        rules += f"{standing['in part']:,} in part, and {standing['not']:,} not at all."
        if not bids:
            return rules
        share = share_text(bids - report.bids_with_gaps, bids)
        return f"{plural(bids, 'bid-hour')}, for {days}. {rules} Of the bids, {share} were tested against every rule that could fail them."

    def _found(self) -> str:
        counts = Counter(incidents.labels(self._unwaived).to_list())
        parts = [
            f"{counts['reject']:,} of rejected bids",
            f"{counts['breach']:,} of broken obligations",
            f"{sum(counts[f'possible {each}'] for each in FAILING):,} that may be either but are not certain",
            f"{counts['warning'] + counts['possible warning']:,} warnings",
        ]
        waived = self.matters.height - self._unwaived.height
        said = (
            f"{plural(self.matters.height, 'incident')}: {', '.join(parts)}{f', {waived:,} waived' if waived else ''}."
        )
        if self.report.min_severity is not Severity.NOTICE:
            said += f" Findings less grave than {self.report.min_severity} are left out."
        return said if self.matters.height else "No rejection, breach or warning, as far as the rules could be tested."

    def trend(self) -> list[tuple[date, int, Counter[str], float]]:
        """For each month: its bid-hours, the incidents that begin in it, and the MWh at stake in those that fail."""
        bids: Counter[date] = Counter()
        for day, count in self.report.bids_by_day.items():
            bids[calendar.day_date(day).replace(day=1)] += count
        dated = self._unwaived.filter(self._unwaived["start"].given)
        counts: defaultdict[date, Counter[str]] = defaultdict(Counter)
        mwh: Counter[date] = Counter()
        for day, label, at_stake in dated.tuples(
            dated["start"].mapped(calendar.day_of), incidents.labels(dated), "mwh"
        ):
            month = calendar.day_date(day).replace(day=1)
            counts[month][label.replace("possible warning", "warning")] += 1
            mwh[month] += (at_stake or 0) * (label in FAILING)
        return [(month, bids[month], counts[month], mwh[month] / SCALE) for month in sorted({*bids, *counts})]

    def sources(self, rule: str) -> list[Source]:
        library = self.report.rules.library
        return list(
            dict.fromkeys(
                each for version in library.rules[rule] for each in terms.sources_of(library, version.entry.cite)
            )
        )

    def texts(self) -> list[tuple[Source, int]]:
        """Behind the rules that had something to test, with how many cite each."""
        in_use = (each.rule for each in self.report.coverage if _tested(each) or each.unchecked or each.not_certain)
        return Counter(source for rule in in_use for source in self.sources(rule)).most_common()

    def age(self, source: Source) -> str:
        """Against the period audited."""
        if source.dated is None or self.report.period is None:
            return "undated" if source.dated is None else f"of {source.dated}"
        first, last = map(calendar.day_date, self.report.period)
        if first <= source.dated <= last:
            return "dated within the period"
        years = max(first - source.dated, source.dated - last).days / _DAYS_IN_YEAR
        span = plural(int(years), "year") if years >= 1 else "under a year"
        return f"{span} older than the period" if source.dated < first else f"{span} later than the period"

    def age_of_rule(self, rule: str) -> str:
        return "; ".join(dict.fromkeys(map(self.age, self.sources(rule)))) or "not stated"

    @property
    def prepared(self) -> str:
        try:
            who = self.report.prepared_by or f"the account {getpass.getuser()}"
        except (KeyError, OSError):
            who = "an unnamed account"
        return f"Prepared {datetime.now(calendar.NEW_YORK):%Y-%m-%d %H:%M %Z} by {who}."
