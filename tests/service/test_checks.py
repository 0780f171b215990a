import io
import zipfile

import pytest

from bidcheck import Upload, to_dict
from bidcheck.service.work.calls import MAX_BODY_BYTES
from tests.support import CASES, DESK, IN_TIME, bid, check, document, gen_bid_row, upload

DAY = {"resource": "GT", "day": "2027-07-20"}
APPLICATION = {
    "resource": "GT",
    "ptid": 7,
    "classes": ["CLR"],
    **dict.fromkeys(["request_letter", "engineer_letter", "electronic_curves"], True),
    **dict.fromkeys(["emergency_measures", "normal_limit_factor"], "described"),
    "contact": dict.fromkeys(["name", "address", "phone", "fax", "email"], "given"),
}


def send(client, route, at=IN_TIME, headers=None, **sections):
    parameters = {"at": at} if route in ("checks", "submissions") else {}
    return client.post(f"/v1/{route}", params=parameters, content=document(**sections).content, headers=headers)


def rules_failed(reply):
    return {
        finding["rule"]
        for finding in reply.json()["findings"]
        if finding["certain"] and finding["severity"] in ("reject", "breach")
    }


def test_a_body_gets_the_command_lines_report_and_can_be_fetched_again(client):
    content = (CASES / "real-time.yaml").read_bytes()
    reply = client.post("/v1/checks", params={"at": IN_TIME, "name": "bids.yaml"}, content=content)
    assert reply.json() == to_dict(check(Upload("bids.yaml", content))) | {"id": reply.json()["id"]}
    assert client.get(f"/v1/checks/{reply.json()['id']}").json() == reply.json()


def test_several_uploads_are_checked_together_and_context_is_not_judged(client):
    files = [
        ("files", (path.name, path.read_bytes())) for path in (DESK / "day-ahead-upload.txt", DESK / "resources.yaml")
    ]
    files.append(("context", ("old.yaml", (CASES / "transactions.yaml").read_bytes())))
    summary = client.post("/v1/checks", params={"at": IN_TIME}, files=files).json()["summary"]
    assert (summary["bids"], summary["rejected"], summary["in_breach"]) == (96, 3, 8)


def test_a_bad_row_is_a_problem_that_still_carries_the_report(client):
    reply = client.post(
        "/v1/checks", params={"at": IN_TIME}, content=upload(gen_bid_row({6: "x"}), gen_bid_row({7: 1})).content
    )
    assert (reply.status_code, reply.headers["content-type"]) == (422, "application/problem+json")
    assert (reply.json()["errors"][0]["line"], reply.json()["report"]["summary"]["rejected"]) == (5, 1)


def test_only_a_recorded_submission_changes_later_verdicts(client):
    def real_time():
        return rules_failed(
            send(client, "checks", "2027-07-20 09:00", supply_bids=[bid(resource="7", market="RT", start_up_cost=1600)])
        )

    schedule = DAY | {"hours": 14, "energy_mw": 50}
    assert (
        send(client, "context", resources=[{"name": "GT", "ptid": 7}], day_ahead_schedules=[schedule]).status_code
        == 201
    )
    send(client, "checks", supply_bids=[bid()])
    assert real_time() == set()
    send(client, "submissions", supply_bids=[bid()])
    assert real_time() == {"start-up-bid-raised"}
    send(client, "submissions", "2027-07-19 05:01", supply_bids=[bid(start_up_cost=2000)])
    assert real_time() == {"start-up-bid-raised"}, "a late bid leaves the earlier one standing"
    assert client.delete("/v1/context", params={"kind": "day_ahead_schedules", **DAY}).json() == {"forgotten": 1}
    assert real_time() == set()


def test_a_co_located_units_remembered_bid_is_found(client):
    limits = {"co_location_outage": "N", "co_location_injection_limit_mw": 50, "co_location_withdrawal_limit_mw": -15}
    send(client, "context", resources=[{"name": name, "co_location": "Site"} for name in ("GT", "PV")])
    send(client, "submissions", supply_bids=[bid(resource="PV", **limits)])
    differing = bid(**limits | {"co_location_injection_limit_mw": 51})
    assert rules_failed(send(client, "checks", supply_bids=[differing])) == {"co-located-units-differ"}


@pytest.mark.parametrize(("status", "breaches"), [("approved", [24, 0]), ("refused", [24, 24])])
def test_an_application_holds_from_its_effective_day_once_approved(client, status, breaches):
    def in_breach():
        replies = (
            send(client, "checks", supply_bids=[bid(day=day, hours=None, uol_n=90)])
            for day in ("2027-07-20", "2027-07-21")
        )
        return [reply.json()["summary"]["in_breach"] for reply in replies]

    send(client, "context", resources=[{"name": "GT", "icap_obligation_mw": 100}])
    (application,) = send(client, "applications", applications=[APPLICATION]).json()["applications"]
    assert in_breach() == [24, 24]
    route, ruling = f"/v1/applications/{application['id']}/decision", {"status": status, "effective": "2027-07-21"}
    assert client.post(route, json=ruling).json()["status"] == status
    assert in_breach() == breaches
    assert client.post(route, json=ruling).status_code == 409
    assert ("classes" in client.get("/v1/resources/gt").json()["versions"][-1]) == (status == "approved")


@pytest.mark.parametrize(
    ("route", "change"),
    [("applications", {"engineer_letter": False}), ("applications", {"approved_from": "2027-01-01"}), ("context", {})],
)
def test_an_application_cannot_be_incomplete_or_approve_itself(client, route, change):
    assert send(client, route, applications=[APPLICATION | change]).status_code == 422
    assert client.get("/v1/applications").json() == {"applications": []}


def test_a_faulty_file_stores_no_context(client):
    assert send(client, "context", resources=[{"name": "A"}, {"name": "B", "zome": "J"}]).status_code == 422
    assert client.get("/v1/resources").json() == {"resources": []}


def test_an_idempotency_key_stores_a_request_once(client):
    key = {"Idempotency-Key": "monday"}
    first, again = (send(client, "submissions", headers=key, supply_bids=[bid()]) for _ in range(2))
    assert first.json() == again.json()
    assert len(client.get("/v1/decisions").json()["decisions"]) == 1
    assert send(client, "submissions", headers=key, supply_bids=[bid(uol_e=101)]).status_code == 409


def zipped(content):
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("bids.csv", content)
    return packed.getvalue()


@pytest.mark.parametrize("database", ["sqlite"], indirect=True)
def test_input_beyond_a_limit_is_refused_and_large_input_within_it_is_checked(client):
    beyond = [
        b"x" * (MAX_BODY_BYTES + 1),
        iter([b"x" * MAX_BODY_BYTES, b"x"]),
        zipped(b"0" * 101_000_000),
        b"[" * 30 + b"]" * 30,
        upload(*[gen_bid_row({3: 9000})] * 40).content,
    ]
    assert [client.post("/v1/checks", content=body).status_code for body in beyond] == [413] * len(beyond)
    large = client.post(
        "/v1/checks", content=upload(*(gen_bid_row({1: f"U{n}", 3: 240}) for n in range(20))).content
    ).json()
    assert large["summary"]["bids"] == 4_800
    assert client.post(f"/v1/decisions/{large['id']}/replay").json()["same"]


def test_the_next_deadlines_come_from_the_rules(client):
    found = {
        each["name"]: each
        for each in client.get("/v1/deadlines", params={"at": "2027-07-19 04:46"}).json()["deadlines"]
    }
    assert (found["Day-Ahead"]["closes_at"], found["Day-Ahead"]["day"]) == ("2027-07-19T05:00:00-04:00", "2027-07-20")
    assert found["Day-Ahead bids with fuel"]["day"] == "2027-07-21"
    assert (found["Real-Time"]["closes_at"], found["Real-Time"]["hour"]) == (
        "2027-07-19T05:45:00-04:00",
        "2027-07-19T07:00:00-04:00",
    )


@pytest.mark.parametrize("database", ["sqlite"], indirect=True)
def test_a_misspelt_parameter_or_part_is_refused(client):
    content = document(supply_bids=[bid()]).content
    assert "unknown parameter 'time'" in client.post("/v1/checks", params={"time": IN_TIME}, content=content).text
    assert "did you mean 'context'" in client.post("/v1/checks", files={"file": content, "contxt": content}).text


def test_context_with_no_time_that_replaces_a_submission_is_noted(client):
    send(client, "submissions", at="2027-07-19 04:00", supply_bids=[bid(uol_n=90)])
    send(client, "context", supply_bids=[bid(uol_n=80)])
    amendment = {"resource": "GT", "market": "DA", "day": "2027-07-20", "hours": 14, "based_on": "standing"}
    notes = send(client, "checks", supply_bids=[amendment | {"uol_e": 100}]).json()["notes"]
    assert "replaced by one with no time of sending" in " ".join(notes)
