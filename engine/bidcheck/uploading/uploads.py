"""From a judged book to the uploads that hold exactly what stands of its new records."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from bidcheck.book import answers
from bidcheck.book.evidence import SLOT
from bidcheck.book.fates import Omission, omissions
from bidcheck.book.notes import Unordered, unordered
from bidcheck.book.standing import Book, last_in_each_slot
from bidcheck.errors import BidcheckError, Problem, once_each
from bidcheck.facts.kinds import KINDS
from bidcheck.facts.readings import TABLE, Reading
from bidcheck.facts.tables import PLACE_IN_INPUT
from bidcheck.files.sheets import on_sheet
from bidcheck.files.sources import Upload
from bidcheck.readers import read_facts
from bidcheck.readers.mis.templates import PROCESS_UNIDENTIFIED, TEMPLATES
from bidcheck.reports.report import Report
from bidcheck.tabular import Table
from bidcheck.tabular.masks import both, count_of, either, negated, without
from bidcheck.uploading import contents, rows
from bidcheck.uploading.contents import Holding
from bidcheck.uploading.sending import SENT_KINDS

TEMPLATES_IN_ORDER = (*rows.DELETIONS.values(), *TEMPLATES.values())  # of sending
_NAMING_BIDS = (*rows.DELETIONS.values(), TEMPLATES["confirmation"])


@dataclass(frozen=True)
class MisUpload:
    """One template's rows. It holds no credentials."""

    template: str
    rows: tuple[str, ...]
    process_unidentified_bids: bool = False
    holds: list[Holding] = field(default_factory=list, compare=False)

    def text(self, userid: str = "", password: str = "") -> str:
        header = {"BID_TYPE": self.template, "USERID": userid, "PASSWORD": password, "DATA_ROWS": len(self.rows)}
        header |= {PROCESS_UNIDENTIFIED: "Y"} if self.process_unidentified_bids else {}
        return "".join(f"{line}\n" for line in (*(f"{name}={value}&" for name, value in header.items()), *self.rows))


def uploads_of(
    report: Report, book: Book, process_unidentified_bids: bool = False
) -> tuple[list[MisUpload], list[Omission]]:
    """With what of the input is not in them. Whatever cannot be written is added to the report's problems."""
    if "confirmation" in book.tables:
        report.notes += map(str, omissions("confirmation", answers.confirmations_of_new_bids(book)))
        if _names_bids_both_ways(book.tables["confirmation"].filter(book.tables["confirmation"]["reported"].is_true)):
            report.notes.append(
                "some confirmations name a bid's number and others a contract's hour. They are written in the order "
                "given; if two may be for one bid, check that the last is what you mean"
            )
    report.notes += _on_spellings(book)
    book, left_out = _without_idle_requests(book)
    problems, left_out = list[Problem](), [*left_out, *contents.left_out(book)]
    parts: defaultdict[str, list[tuple[str, Table, Table]]] = defaultdict(list)
    for kind, template, records in _to_send(book):
        texts = rows.written(kind, template, records)
        problems += rows.faults(kind, template, records, texts)
        left_out += contents.fields_not_sent(kind, template, records)
        parts[template].append((kind, records, texts))
    report.problems += clash_problems(book)
    refused = tuple(map(str, _clashes_of_uploads(book)))
    report.notes = [note for note in report.notes if not note.startswith(refused)]
    if not report.summary.rejected:  # a rejection says more of the same value
        report.problems += once_each(_in_its_cell(each, report.readings) for each in problems)
    if not (parts or report.problems or report.summary.rejected):
        report.problems.append(Problem("", None, "the input holds nothing that NYISO takes as an upload"))
    if report.problems or report.summary.rejected:
        return [], left_out
    templates = (template for template in TEMPLATES_IN_ORDER if template in parts)
    uploads = [_upload(template, parts[template], book, process_unidentified_bids) for template in templates]
    if _deletes_unseen_bids(book) and not uploads[0].process_unidentified_bids:
        report.notes.append(
            "some hours are deleted for which the input shows no bid at NYISO. If it holds none, it may stop at that row; "
            "--process-unidentified-bids lets it go on"
        )
    return uploads, left_out


def unwritable(book: Book) -> Iterator[Problem]:
    """Each record that its template cannot hold, whether or not a rule rejects it."""
    for kind, template, records in _to_send(book):
        yield from rows.faults(kind, template, records, rows.written(kind, template, records))


def _on_spellings(book: Book) -> Iterator[str]:
    """A transaction's id is written as it is given, though its case does not count here."""
    spellings = defaultdict(list)
    for name in sorted(book.tables.get("transaction", Table()).get("subject").distinct()):
        spellings[name.upper()].append(name)
    for names in (names for names in spellings.values() if len(names) > 1):
        yield f"{' and '.join(names)} are taken as one transaction, but NYISO may tell them apart; use one spelling"


def _without_idle_requests(book: Book) -> tuple[Book, list[Omission]]:
    """Less those that would name a bid which NYISO no longer holds when it comes to them."""
    tables, left_out = dict(book.tables), list[Omission]()
    for kind, find, why in (
        ("confirmation", answers.confirmations_of_deleted_bids, "the bid that it answers is deleted"),
        ("deletion_by_id", answers.deletions_given_twice, "its hour is deleted by name already"),
    ):
        if kind in tables:
            is_idle = both(find(book), tables[kind]["reported"].is_true)
            left_out += omissions(kind, tables[kind].filter(is_idle).with_columns(why=why))
            tables[kind] = tables[kind].filter(negated(is_idle))
    return book.judged(tables), left_out


def _deletes_unseen_bids(book: Book) -> bool:
    """Whether a new deletion is for an hour in which the input shows no bid at NYISO."""
    if (deletions := book.tables.get("deletion")) is None:
        return False
    held = {
        (kind, *slot)
        for kind in deletions["deletes"].distinct() & book.tables.keys()
        for slot in book.tables[kind].filter(book.tables[kind]["history"].is_true).counts(*SLOT[:3])
    }
    return not held.issuperset(deletions.filter(deletions["reported"].is_true).counts("deletes", *SLOT[:3]))


def _to_send(book: Book) -> Iterator[tuple[str, str, Table]]:
    """Of several records for an hour the last, unless a deletion follows it."""
    for kind in (kind for kind in SENT_KINDS if kind in book.tables):
        table = book.tables[kind]
        is_sent = without(table["reported"].is_true, either(table["withdrawn"].is_true, table.get("by_id").is_true))
        if (table := table.filter(is_sent)).height:
            table = last_in_each_slot(table)
            if kind == "confirmation" and _names_bids_both_ways(table):
                table = table.sorted(*map(table.get, PLACE_IN_INPUT))
            for template, records in rows.by_template(kind, table):
                yield kind, template, rows.named_as_at_nyiso(kind, template, records, book.registry)


def _names_bids_both_ways(confirmations: Table) -> bool:
    """A bid's number and a contract's hour may then be one bid, so the order of the rows matters."""
    by_number = negated(confirmations.get("transaction_id").given)
    return 0 < count_of(by_number, confirmations.height) < confirmations.height


def _clashes_of_uploads(book: Book) -> list[Unordered]:
    return unordered(each for each in book.clashes if each.is_new and each.kind in SENT_KINDS)


def clash_problems(book: Book) -> Iterator[Problem]:
    for clash in _clashes_of_uploads(book):
        way_out = "Leave one out (a sheet with --skip-sheet), or name the files one by one, the later last"
        yield Problem("", None, f"cannot be uploaded: {clash}. {way_out}")


def _in_its_cell(problem: Problem, readings: list[Reading]) -> Problem:
    """In a desk's own table, by its header and cell."""
    tables = [each for each in readings if each.name == problem.file and each.format == TABLE]
    if not (above := [each for each in tables if (each.header_line or 0) < (problem.line or 0)]):
        return replace(problem, field=None)
    if "decimal" in problem.cause:
        problem = replace(problem, cause=f"{problem.cause}; round it in the sheet, or give --round")
    if column := above[-1].column_for(problem.field or ""):
        return replace(problem, header=column.header, cell=on_sheet(above[-1].sheet, f"{column.column}{problem.line}"))
    return problem


def _upload(template: str, parts: list[tuple[str, Table, Table]], book: Book, process_unidentified: bool) -> MisUpload:
    texts = Table.joined([texts for _, _, texts in parts])
    asks = (records.get(name).is_true for _, records, _ in parts for name in ("process_unidentified", "header_says_y"))
    upload = MisUpload(
        template,
        rows.lines(template, texts),
        template in _NAMING_BIDS and (process_unidentified or any(mask is not False for mask in asks)),
        [each for kind, records, _ in parts for each in contents.holdings(kind, template, records, book)],
    )
    _read_back(upload, texts)
    return upload


def _read_back(upload: MisUpload, meant: Table) -> None:
    facts = read_facts([Upload(upload.template, upload.text("user", "password").encode())])
    again = [rows.written(kind, upload.template, facts.tables[kind]) for kind in SENT_KINDS if kind in facts.tables]
    is_tidy = set(facts.tables["upload_line"].columns).isdisjoint(KINDS["upload_line"].given_fields)
    if facts.problems or not is_tidy or not rows.are_the_same(Table.joined(again), meant):
        cause = f": {facts.problems[0].cause}" if facts.problems else ""
        raise BidcheckError(
            f"the {upload.template} upload does not read back as it was meant, so nothing is written{cause}"
        )
