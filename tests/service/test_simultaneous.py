"""Submissions behave as if they were made one at a time."""

from concurrent.futures import ThreadPoolExecutor

from tests.book.events import echo
from tests.service.running import client_of, served
from tests.service.test_checks import send
from tests.service.test_recall import posted
from tests.support import IN_TIME, bid, document
from tests.uploading.test_amending import amendment

CHANGES = {"uol_n": 95, "uol_e": 105, "min_gen_cost": 700, "start_up_cost": 1400, "min_gen_mw": 25, "fuel_price": 4}
ROUNDS = 6


def standing(client):
    return [each["record"] for each in client.get("/v1/days?day=2027-07-20").json()["bids"]]


def test_no_acknowledged_amendment_is_lost_between_two_servers(database):
    def submitted(client, file):
        reply = client.post("/v1/submissions", params={"at": IN_TIME}, content=file.content)
        return reply.status_code, reply.json()["status"]

    with served(database) as first, served(database) as second, client_of(first) as one, client_of(second) as other:
        assert submitted(one, document(supply_bids=[bid(hours=f"0-{ROUNDS - 1}")])) == (200, 0)
        with ThreadPoolExecutor(len(CHANGES)) as pool:
            for hour in range(ROUNDS):
                files = [amendment(hours=hour, **{name: value}) for name, value in CHANGES.items()]
                assert list(pool.map(submitted, [one, other] * 3, files)) == [(200, 0)] * len(CHANGES)
        assert [{name: record.get(name) for name in CHANGES} for record in standing(other)] == [CHANGES] * ROUNDS
        assert one.get("/v1/decisions/verify").json()["entries"] == 1 + ROUNDS * len(CHANGES)


def test_an_amendment_by_a_slow_clock_still_follows_the_bid_that_it_amends(client):
    send(client, "submissions", supply_bids=[bid()])
    assert posted(client, amendment(uol_n=95, submitted_at="2027-07-19 04:29"), "submissions").json()["status"] == 0
    assert [record["uol_n"] for record in standing(client)] == [95]


def test_an_export_says_what_it_holds_and_leaves_out(client):
    reply = posted(client, document(supply_bids=[bid(hours="13-14"), bid(hours=14, uol_n=90)]), "exports").json()
    assert (reply["uploads"][0]["holds"][0]["hours"], reply["left_out"][0]["hours"]) == ("13-14", "14")


def test_a_late_answer_to_an_earlier_submission_does_not_undo_a_later_one(client):
    first = send(client, "submissions", at="2027-07-19 04:00", supply_bids=[bid()]).json()
    send(client, "submissions", at="2027-07-19 04:01", supply_bids=[bid(uol_n=95)])
    assert client.post(f"/v1/checks/{first['id']}/response", content=echo(100, "04:02").content).is_success
    assert [record["uol_n"] for record in standing(client)] == [95]
