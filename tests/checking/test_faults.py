"""Inputs that a desk could be misled by. Each folder under faults/ is one; its right result is from the source texts."""

import shlex
from collections import Counter
from pathlib import Path

import pytest

import bidcheck
from tests.support import errors

FAULTS = Path(__file__).with_name("faults")
EARLY, MORNING = "2027-07-19 04:00", "2027-07-20 08:00"
GAPS = "PASSED WITH GAPS"


def checked(case, engine, at=EARLY, only=None, **options):
    files = [path for path in sorted((FAULTS / case).iterdir()) if not only or path.name in shlex.split(only)]
    context = [path for path in files if path.stem in ("earlier", "ctx")]
    return bidcheck.check(
        [path for path in files if path not in context], context=context, at=at, engine=engine, **options
    )


def found(report):
    """How many findings each rule gives. One that is not certain has a question mark."""
    return Counter(f"{each.severity} {each.rule}{'' if each.certain else '?'}" for each in report.findings)


@pytest.mark.parametrize(
    ("case", "at", "fails", "findings"),
    [
        ("24-hours-on-a-23-hour-day", "2027-03-13 04:00", False, ["warning duration-overruns-day"]),
        ("bilateral-covers-obligation", EARLY, False, []),
        ("capacity-without-curve", EARLY, True, ["breach curve-short-of-obligation"]),
        ("export-at-import-bus", EARLY, False, ["warning bus-for-another-kind"]),
        ("expiration-and-short-curve", EARLY, False, ["reject expiration-after-hour?", "reject curve-below-minimum?"]),
        ("flexible-to-self-committed", "2026-07-20 08:00", False, []),
        ("forecast-resent-whole", "2027-07-21 10:00", False, []),
        ("forecast-revised", "2027-07-21 10:00", False, []),
        ("hub-at-both-ends", EARLY, True, ["reject hub-at-both-ends"]),
        ("hub-unbalanced", EARLY, False, ["warning hub-unbalanced"]),
        ("limit-below-schedule", MORNING, False, ["warning limit-below-schedule"]),
        ("minimum-run-48-hours", EARLY, True, ["reject minimum-run-too-long"]),
        ("negative-commitment-times", EARLY, True, ["reject commitment-time-negative"]),
        ("negative-services", EARLY, False, ["warning service-offer-negative"]),
        ("no-user-reference", EARLY, True, ["reject user-reference-missing"]),
        ("obligation-from-download", EARLY, False, ["breach normal-limit-below-obligation?"]),
        ("one-hour-resent", EARLY, True, ["breach capacity-hour-not-bid"]),
        ("one-load-hour", EARLY, True, ["breach load-forecast-missing"]),
        (
            "qualified-for-another-reserve",
            EARLY,
            True,
            ["reject reserve-not-qualified", "reject qualified-reserve-unpriced"],
        ),
        ("qualified-in-real-time-only", MORNING, False, []),
        ("self-commitment-without-mw", EARLY, True, ["reject self-commitment-quarters"]),
        ("solar-capacity", EARLY, False, ["breach capacity-hour-not-bid?"]),
        ("start-up-cost-falls", EARLY, False, ["warning start-up-cost-falls"]),
        ("start-up-raised-over-curve", "2027-07-20 09:46", True, ["reject gas-turbine-bid-raised"]),
        ("tag-used-twice", EARLY, True, ["reject nerc-tag-in-use"]),
        ("upload-field-sizes", EARLY, True, ["reject upload-field-size"]),
        (
            "upload-notation",
            EARLY,
            True,
            [*(f"reject upload-{part}" for part in ("header", "code", "date", "number")), "warning upload-credentials"],
        ),
        ("upload-older-layout", EARLY, False, ["warning upload-older-layout"]),
        ("upload-saved-by-excel", EARLY, True, ["reject upload-date", "reject upload-number"]),
        ("virtual-with-interruptible", EARLY, True, ["reject virtual-bid-interruptible"]),
    ],
)
def test_a_case_has_its_verdict_and_findings(engine, case, at, fails, findings):
    report = checked(case, engine, at)
    assert (errors(report), report.exit_status) == ("", int(fails))
    assert set(findings) - set(found(report)) == set()


def test_a_duration_that_overruns_a_short_day_only_warns_of_the_hour_left_over(engine):
    report = checked("24-hours-on-a-23-hour-day", engine, "2027-03-13 04:00")
    assert [(each.rule, each.severity, each.hour.day) for each in report.findings if each.severity != "notice"] == [
        ("duration-overruns-day", "warning", 15),
        ("expiration-already-past", "warning", 15),  # it expires on the 13th, and that hour's market closes on the 14th
    ]


def test_a_capacity_supplier_that_is_left_out_is_a_gap_and_on_a_whole_day_a_breach(engine):
    report = checked("capacity-unit-left-out", engine)
    assert (report.verdict.startswith(GAPS), "OAK" in report.verdict, report.exit_status) == (True, True, 0)
    assert checked("capacity-unit-left-out", engine, strict=True).exit_status == 1
    assert checked("capacity-unit-left-out", engine, whole_day="2027-07-20").summary.in_breach == 24


def test_a_download_says_nothing_of_the_hours_that_it_lacks(engine):
    report = checked("download-of-some-hours", engine, MORNING)
    assert (report.exit_status, report.summary.uncertain) == (0, 3)


def test_following_the_fix_for_an_hour_at_zero_ends_in_a_pass(engine):
    report = checked("elr-hours-at-zero", engine)
    assert {each.rule for each in report.findings if each.severity == "reject"} == {"minimum-above-normal-limit"}
    lines = (FAULTS / "elr-hours-at-zero" / "gen_bid.txt").read_text().splitlines()
    rows = [line.split(",") for line in lines]
    for row in rows[4:]:
        if float(row[5]) == 0:
            row[15:17] = "0", "0"
    mended = bidcheck.Upload("mended.txt", "\n".join(map(",".join, rows)).encode())
    assert bidcheck.check([mended, FAULTS / "elr-hours-at-zero" / "resources.yaml"], at=EARLY, engine=engine).ok


@pytest.mark.parametrize("case", ["one-hour-resent", "one-load-hour"])
def test_one_hour_sent_again_is_no_breach_as_an_amendment(engine, case):
    fix = next(each.fix for each in checked(case, engine).findings if each.severity == "breach")
    assert "--partial" in fix
    assert "--context" in fix
    assert checked(case, engine, partial=True).exit_status == 0


def test_the_second_use_of_a_tag_is_the_one_rejected(engine):
    assert [each.subject for each in checked("tag-used-twice", engine).findings if each.severity == "reject"] == ["T2"]


def test_the_advice_on_a_market_is_what_an_upload_takes(engine):
    assert "DAM or HAM" in errors(checked("upload-market-advice", engine))


def test_a_deletion_is_read_beside_bids(engine):
    report = checked("upload-other-template", engine)
    assert (errors(report), report.summary.other_records) == ("", 1)


def test_a_fourth_block_and_a_misspelt_bus_are_named(engine):
    four, typo = (checked("virtual-block-and-bus", engine, only=f"{name}.txt r.yaml") for name in ("four", "typo"))
    assert "fourth" in errors(four) + " ".join(each.message + each.fix for each in four.findings)
    (warning,) = {(each.message, each.fix) for each in typo.findings if each.rule == "party-not-registered"}
    assert ("VS_JJ" in warning[0], "Did you mean VS_J?" in warning[1]) == (True, True)
