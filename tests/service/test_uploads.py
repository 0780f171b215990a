from tests.service.test_checks import send
from tests.service.test_recall import posted
from tests.support import DESK, PASSWORD, bid, document, gen_bid_row, text, upload
from tests.uploading.test_amending import amendment, response

SHEET = text("Station,Date,HB,Top MW\nGT,2027-07-20,14,100")
MAP = "columns: {Station: resource, Top MW: uol_n}\nconstants: {uol_e: 100, mode: 3, start_up_cost: 0}"


def test_an_export_has_no_credentials_and_a_rejected_bid_gives_none(client):
    reply = posted(client, upload(gen_bid_row({4: "DA"})), "exports")
    assert (
        reply.json()["uploads"][0]["text"]
        == f"BID_TYPE=GEN_BID&\nUSERID=&\nPASSWORD=&\nDATA_ROWS=1&\n{gen_bid_row()}\n"
    )
    assert PASSWORD not in reply.text
    assert client.post(f"/v1/decisions/{reply.json()['report']['id']}/replay").json()["same"]
    assert posted(client, document(supply_bids=[bid(uol_e=1)]), "exports").json()["uploads"] == []
    assert posted(client, document(supply_bids=[bid(uol_e=100.25)]), "exports").status_code == 422


def test_a_column_map_is_remembered_for_its_organisation_alone(client, key_for):
    ours, theirs = key_for("ours", "trader"), key_for("theirs", "trader")
    assert '"Station"' in client.post("/v1/columns", content=SHEET.content, headers=ours).json()["text"]
    assert client.put("/v1/columns?map=night", content="columns: {A: nothing}", headers=ours).status_code == 422
    assert client.put("/v1/columns?map=night", content=MAP, headers=ours).is_success
    statuses = [client.post("/v1/checks", content=SHEET.content, headers=each).status_code for each in (ours, theirs)]
    assert (statuses, client.get("/v1/columns", headers=theirs).json()["maps"]) == ([200, 422], [])
    assert client.delete("/v1/columns?map=night", headers=ours).is_success
    assert client.post("/v1/checks?columns=night", content=SHEET.content, headers=ours).status_code == 404


def test_the_day_shows_what_stands_after_an_amendment_and_nyisos_answer(client):
    send(client, "context", resources=[{"name": "GT", "icap_obligation_mw": 90}])
    send(client, "context", day_ahead_schedules=[{"resource": "GT", "day": "2027-07-20", "hours": 3, "energy_mw": 60}])
    sent = send(client, "submissions", supply_bids=[bid(hours="13-14")]).json()
    posted(client, amendment(uol_n=95), "submissions")
    answer = response((13, "VALIDATION FAILED", "Credit limit"))
    listed = client.post(f"/v1/checks/{sent['id']}/response", content=answer.content).json()["disagreements"]
    assert [each["nyiso"] for each in listed] == ["refused", "no answer"]
    day = client.get("/v1/days?day=2027-07-20").json()
    assert [(each["record"]["hours"], each["record"]["uol_n"]) for each in day["bids"]] == [(14, 95)]
    assert (len(day["findings"]), day["awards"][0]["energy_mw"]) == (23, 60)


def test_a_workbook_is_accounted_for_and_takes_the_options_of_the_command(client):
    content = (DESK / "workbook.xlsx").read_bytes()
    reading = client.post("/v1/readings?skip_sheet=HARBOR_CC&round=true", content=content).json()["reading"]
    assert [(each["sheet"], each["records"], each["rounded"]) for each in reading[:2]] == [
        ("HARBOR_CC", 0, 0),
        ("HARBOR_GT", 24, 48),
    ]
