"""What the service remembers counts as context, though it loads only a part of it."""

import pytest

from tests.checking.test_completeness import DAY, UNIT
from tests.service.test_checks import rules_failed, send
from tests.support import IN_TIME, bid, document, gen_bid_row, upload

WHOLE_DAY = bid(hours="0-23")


def posted(client, given, route="checks", **options):
    return client.post(f"/v1/{route}", params={"at": IN_TIME, **options}, content=given.content)


def suppliers(count, **changes):
    return [UNIT | {"name": f"UNIT_{number:02}", "ptid": number + 1} | changes for number in range(count)]


def test_the_options_are_those_of_the_command_and_replay(client):
    send(client, "context", resources=[UNIT, *suppliers(1)])
    day, hour = document(supply_bids=[WHOLE_DAY]), document(supply_bids=[bid()])
    replies = [
        posted(client, day),
        posted(client, day, strict=True),
        posted(client, day, whole_day=DAY),
        posted(client, hour),
        posted(client, hour, partial=True),
    ]
    reports = [reply.json() for reply in replies]
    assert [(each["status"], each["summary"]["in_breach"]) for each in reports] == [
        (0, 0),
        (1, 0),
        (1, 24),
        (1, 23),
        (0, 0),
    ]
    assert reports[0]["gaps"]["absent_suppliers"] == ["UNIT_00"]
    for report in reports:
        replayed = client.post(f"/v1/decisions/{report['id']}/replay").json()
        assert (replayed["same"], replayed["report"]["status"]) == (True, report["status"])
    assert posted(client, day, partial=True, whole_day=DAY).status_code == 422


def test_the_gap_closes_as_the_other_suppliers_bids_are_recorded(client):
    send(client, "context", resources=[UNIT, *suppliers(25)])
    gaps = send(client, "checks", supply_bids=[WHOLE_DAY]).json()["gaps"]
    assert (len(gaps["absent_suppliers"]), gaps["more_absent_suppliers"]) == (20, 5)
    send(client, "submissions", supply_bids=[WHOLE_DAY | {"resource": str(unit["ptid"])} for unit in suppliers(25)])
    assert send(client, "checks", supply_bids=[WHOLE_DAY]).json()["verdict"].startswith("PASSED.")


def test_exempt_suppliers_are_no_gap_however_many(client):
    send(client, "context", resources=[UNIT, *suppliers(25, exempt_from_daily_bid=True)])
    assert send(client, "checks", supply_bids=[WHOLE_DAY]).json()["verdict"].startswith("PASSED.")


def test_a_stranger_is_named_with_the_nearest_registration(client):
    send(client, "context", resources=[UNIT | {"name": "HARBOR_GT", "icap_obligation_mw": 0}])
    findings = send(client, "checks", supply_bids=[bid(resource="HARBOUR_GT")]).json()["findings"]
    assert [
        "Did you mean HARBOR_GT?" in each["fix"] for each in findings if each["rule"] == "party-not-registered"
    ] == [True]


def test_a_remembered_bilateral_meets_the_obligation(client):
    send(client, "context", resources=[UNIT])
    sale = {"id": "DEAL", "kind": "internal", "market": "DA", "day": DAY, "poi": "23456", "pow": "WEST", "mw": 90}
    assert rules_failed(send(client, "checks", supply_bids=[bid()])) == {"capacity-hour-not-bid"}
    send(client, "context", transactions=[sale])
    assert rules_failed(send(client, "checks", supply_bids=[bid()])) == set()


def test_a_recorded_deletion_withdraws_a_bid_until_it_is_sent_again(client):
    send(client, "context", resources=[UNIT])
    send(client, "submissions", supply_bids=[WHOLE_DAY])
    deletion = {"resource": "GT", "deletes": "supply_bids", "day": DAY, "hours": 3}
    assert rules_failed(send(client, "submissions", deletions=[deletion])) == {"capacity-hour-not-bid"}
    assert rules_failed(send(client, "checks", supply_bids=[bid()])) == {"capacity-hour-not-bid"}
    send(client, "submissions", supply_bids=[bid(hours=3)])
    assert rules_failed(send(client, "checks", supply_bids=[bid()])) == set()


def test_a_deletion_by_number_finds_its_bid(client):
    send(client, "context", supply_bids=[bid(bid_id="5501")])
    late = send(client, "checks", at=f"{DAY} 04:00", deletions_by_id=[{"bid_id": "5501", "deletes": "supply_bids"}])
    assert rules_failed(late) == {"deletion-late"}


@pytest.mark.parametrize(("market", "is_remembered"), [("DAM", True), ("DA", False)])
def test_an_upload_that_is_refused_for_its_form_is_not_remembered(client, market, is_remembered):
    posted(client, upload(gen_bid_row({4: market}), gen_bid_row({2: "07/20/2027 15:00"})), "submissions")
    report = send(client, "checks", supply_bids=[bid(hours=16)]).json()
    listed = client.get(f"/v1/checks/{report['id']}/bids").json()["bids"]
    assert any(each["history"] for each in listed) is is_remembered
