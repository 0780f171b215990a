"""Random events, played both to bidcheck and to a plain dictionary that stands for NYISO."""

import json
import random

from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, precondition, rule

import bidcheck
from bidcheck import Upload, checking
from bidcheck.chaining.engines import evaluate
from bidcheck.facts.calendar import hour_label
from bidcheck.facts.fixed import SCALE
from tests.book.events import zipped
from tests.support import IN_TIME, download, fields, rules_of, text

DAY = "2027-07-20"
RULES = rules_of("""
- {id: too-high, title: T, cite: Desk policy, for: supply_bid, require: uol_n <= 500, severity: reject, message: M, fix: F}
- {id: refused, title: T, cite: Desk policy, for: supply_bid, require: not has(refusal), severity: reject, message: M, fix: F}
""")
PTIDS = {"ELM": "23001", "OAK": "23002"}
UNITS = text(json.dumps({"resources": [{"name": name, "ptid": ptid} for name, ptid in PTIDS.items()]}), "units.json")
PARTY_OF = {name: name for name in PTIDS} | {name.lower(): name for name in PTIDS} | {b: a for a, b in PTIDS.items()}
NAMES, MARKETS = st.sampled_from(sorted(PARTY_OF)), st.sampled_from(["DA", "RT"])
HOURS = st.sets(st.integers(10, 12), min_size=1).map(sorted)


def applied(held, uploads):
    """As NYISO would take the files, by the Guide's fields."""
    held, markets = dict(held), {"DAM": "DA", "HAM": "RT"}
    for upload in uploads:
        for cells in (row.split(",") for row in upload.rows):
            if upload.template == "GEN_BID":
                first = int(cells[1][11:13])
                for hour in range(first, first + int(cells[2])):
                    held[PARTY_OF[cells[0]], markets[cells[3]], hour] = {"uol_n": int(cells[5]), "uol_e": int(cells[6])}
            elif cells[1]:
                held.pop((PARTY_OF[cells[1]], markets[cells[3]], int(cells[2][11:13])), None)
            else:
                held = {slot: each for slot, each in held.items() if each.get("bid_id") != cells[0]}
    return held


def limits(held):
    return {slot: (each["uol_n"], each["uol_e"]) for slot, each in held.items()}


def in_short(report):
    """All of a report that does not name a file."""
    findings = sorted(
        (each.rule, each.subject, each.market, each.hour, each.certain, each.message) for each in report.findings
    )
    gaps = sorted((each.subject, each.market, each.start, each.hours, each.lines) for each in report.gaps.unordered)
    return report.verdict, report.summary, report.coverage, findings, gaps


class Desk(RuleBasedStateMachine):
    """Events gather in a draft of several files. Sending it makes its uploads, and NYISO's answers, the context."""

    def __init__(self):
        super().__init__()
        self.held = {}  # by NYISO
        self.meant = {}  # once the draft is sent
        self.context, self.draft = [], []
        self.count = 0  # makes every MW figure and bid number new

    def add(self, key, record, is_new_file):
        if is_new_file or not self.draft:
            self.draft.append([])
        self.draft[-1].append({key: [record]})

    def files(self):
        documents = ("\n---\n".join(map(json.dumps, events)) for events in self.draft)
        return [text(content, f"draft{number}.yaml") for number, content in enumerate(documents)]

    def record(self, name, market, hours, **values):
        return {"resource": name, "market": market, "day": DAY, "hours": ",".join(map(str, hours)), **values}

    @rule(name=NAMES, market=MARKETS, hours=HOURS, is_new_file=st.booleans())
    def bid(self, name, market, hours, is_new_file):
        self.count += 1
        values = {"uol_n": self.count, "uol_e": self.count}
        self.add("supply_bids", self.record(name, market, hours, **values), is_new_file)
        self.meant |= {(PARTY_OF[name], market, hour): values for hour in hours}

    @precondition(lambda self: self.meant)
    @rule(data=st.data(), field=st.sampled_from(["uol_n", "uol_e"]), is_new_file=st.booleans())
    def amend(self, data, field, is_new_file):
        party, market, hour = slot = data.draw(st.sampled_from(sorted(self.meant)))
        self.count += 1
        self.add(
            "supply_bids", self.record(party, market, [hour], based_on="standing", **{field: self.count}), is_new_file
        )
        self.meant[slot] = {name: self.meant[slot][name] for name in ("uol_n", "uol_e")} | {field: self.count}

    @rule(name=NAMES, market=MARKETS, hours=HOURS, is_new_file=st.booleans())
    def delete(self, name, market, hours, is_new_file):
        self.add("deletions", self.record(name, market, hours, deletes="supply_bid"), is_new_file)
        self.meant = {
            slot: each
            for slot, each in self.meant.items()
            if slot not in {(PARTY_OF[name], market, hour) for hour in hours}
        }

    @precondition(lambda self: any("bid_id" in each for each in self.meant.values()))
    @rule(data=st.data(), is_new_file=st.booleans())
    def delete_by_number(self, data, is_new_file):
        slot = data.draw(st.sampled_from(sorted(slot for slot, each in self.meant.items() if "bid_id" in each)))
        self.add("deletions_by_id", {"bid_id": self.meant.pop(slot)["bid_id"], "deletes": "supply_bid"}, is_new_file)

    @rule(name=NAMES, market=MARKETS, hours=HOURS)
    def try_a_faulty_bid(self, name, market, hours):
        faulty = text(
            json.dumps({"supply_bids": [self.record(name, market, hours, uol_n=999, uol_e=999)]}), "faulty.json"
        )
        assert self.book([*self.files(), faulty]) == limits(self.meant)
        assert self.export([*self.files(), faulty]).uploads == []

    @precondition(lambda self: self.draft)
    @rule(refuses_one=st.booleans())
    def send(self, refuses_one):
        """NYISO answers each hour of GEN_BID, and may refuse the first."""
        for upload in self.export(self.files()).uploads:
            self.context.append(text(upload.text(), f"upload{len(self.context)}.txt"))
            before, self.held = self.held, applied(self.held, [upload])
            if upload.template == "GEN_BID":
                rows = []
                for slot in sorted(applied({}, [upload])):
                    self.count += 1
                    is_refused = refuses_one and not rows and limits(before).get(slot) != limits(self.held)[slot]
                    rows.append(self.answer(slot, "VALIDATION FAILED" if is_refused else "VALIDATION PASSED"))
                    self.held[slot] = before.get(slot) if is_refused else self.held[slot] | {"bid_id": str(self.count)}
                self.held = {slot: each for slot, each in self.held.items() if each}
                stamp = f"03:{len(self.context):02}"
                content = download("GEN_BID", *rows).content.replace(b"11:05", stamp.encode())
                self.context.append(Upload(f"answer{len(self.context)}.txt", content))
        self.meant, self.draft = dict(self.held), []

    def answer(self, slot, status):
        (party, market, hour), values = slot, self.held[slot]
        cells = {1: party, 2: PTIDS[party], 3: f"07/20/2027 {hour}:00", 4: "DAM" if market == "DA" else "HAM"}
        return fields(51, cells | {6: values["uol_n"], 7: values["uol_e"], 49: self.count, 50: status})

    def export(self, files):
        return bidcheck.export([*files, UNITS], context=self.context, at=IN_TIME, rules=RULES)

    def book(self, files):
        facts = checking.gathered(
            RULES, [*files, UNITS], self.context, checking.moment_of(IN_TIME), checking.claim(), (), None
        )
        assert facts.problems == []
        book = evaluate(RULES, facts).book
        return {
            (PARTY_OF[row["subject"]], row["market"], hour_label(row["hour"])): (
                row["uol_n"] // SCALE,
                row["uol_e"] // SCALE,
            )
            for row in (book.standing("supply_bid").rows() if "supply_bid" in book.tables else ())
        }

    @invariant()
    def the_book_and_the_uploads_give_what_is_meant(self):
        assert self.book(self.files()) == limits(self.meant)
        if self.draft:
            assert limits(applied(self.held, self.export(self.files()).uploads)) == limits(self.meant)

    @precondition(lambda self: len(self.draft) > 1)
    @rule(seed=st.integers())
    def rename_and_shuffle(self, seed):
        files, names = self.files(), [f"{number}.yaml" for number in range(len(self.draft))]
        folders = [zipped(*files), zipped(*random.Random(seed).sample(files, len(files)), names=names)]
        one, other = (bidcheck.export([each, UNITS], context=self.context, at=IN_TIME, rules=RULES) for each in folders)
        assert (in_short(one.report), one.uploads) == (in_short(other.report), other.uploads)


TestDesk = Desk.TestCase
TestDesk.settings = settings(max_examples=40, stateful_step_count=20)
