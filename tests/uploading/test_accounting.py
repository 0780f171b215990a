"""Every bid of an export is in the upload, or the user is told why not."""

from pathlib import Path

import pytest

from bidcheck import InputError
from tests.support import DESK, IN_TIME, ROOT, bid, check, document, errors, failing, run, text, upload
from tests.uploading.test_export import DAY, command, exported, files_of

PARTIES = document(
    "parties.json",
    resources=[
        {"name": "Gt", "ptid": 23001, "fuel": "gas"},
        {"name": "Elm, north", "ptid": 23002},
        {"name": "TOWN", "kind": "load"},
        {"name": "HUB", "kind": "trading_hub", "zone": "J"},
    ],
)
DEAL = {"id": "T1", "kind": "internal", "market": "DA", "day": DAY, "hours": 0, "poi": "GT", "pow": "town", "mw": 5}
EARLIER = bid(submitted_at="2027-07-19 03:00")


def test_the_manual_shows_what_export_prints(tmp_path):
    files = [DESK / "bid-sheet.csv", DESK / "resources.yaml"]
    printed = run("export", *files, "--at", "2027-07-20 04:15", "-o", "upload.txt", cwd=tmp_path).stdout
    shown = (ROOT / "docs" / "uploading.md").read_text().partition("```text\n")[2].partition("```")[0]
    assert (shown.count("\n"), shown in printed) == (5, True)


def test_what_is_replaced_or_has_no_field_or_template_is_listed():
    sections = {
        "supply_bids": [bid(hours="0-5"), bid(hours="4-5", uol_n=90), bid(resource="ASH")],
        "commitment_parameters": [{"resource": "GT", "min_run_hours": 4}, {"resource": "GT", "min_down_hours": 3}],
        "transactions": [DEAL | {"pow": "HUB", "sink_owner": "ACME"}],
        "schedule_changes": [{"resource": "GT", "day": DAY, "hours": 3, "modified_mw": 100}],
    }
    result = exported(document(**sections), PARTIES)
    assert sorted((each.kind, each.hours, each.why.split()[0]) for each in result.left_out) == [
        ("commitment", None, "replaced"),
        ("schedule_change", "3", "NYISO"),
        ("supply_bid", "4-5", "replaced"),
        ("transaction", "0", "sink_owner"),
    ]
    holds = {each.party: (each.hours, each.mw, each.price, each.unregistered) for each in result.uploads[1].holds}
    assert holds == {"Gt": ("0-5", (20, 100), (40, 50), []), "ASH": ("14", (20, 100), (40, 50), ["ASH"])}


def test_names_are_written_as_registered_or_as_the_ptid():
    bids = [bid(resource="gT"), bid(resource="23001", hours=16), bid(resource="ELM, North")]
    generators, deals = exported(document(supply_bids=bids, transactions=[DEAL]), PARTIES).uploads
    assert sorted(row.partition(",")[0] for row in generators.rows) == ["23001", "23002", "Gt"]
    assert deals.rows[0].split(",")[1:3] == ["Gt", "TOWN"]


@pytest.mark.parametrize(
    ("sections", "rule"),
    [
        ({"supply_bids": [bid(resource="TOWN")]}, "supply-bid-at-bus"),
        ({"load_bids": [{"bus": "GT", "day": DAY, "hours": 0, "fixed_mw": 5}]}, "load-bid-at-supplier"),
        ({"load_bids": [{"bus": "J", "day": DAY, "hours": 0, "fixed_mw": 5}]}, "zone-for-bus"),
        ({"transactions": [DEAL | {"pow": "J"}]}, "zone-as-sink"),
    ],
)
def test_the_wrong_kind_of_party_gives_no_file(sections, rule):
    result = exported(document(**sections), PARTIES)
    assert (result.uploads, rule in dict(failing(result.report))) == ([], True)


def test_a_bid_with_an_earlier_time_is_sent_now_or_was_sent_already_or_is_late():
    assert len(exported(document(supply_bids=[EARLIER])).uploads) == 1
    late = exported(document(supply_bids=[EARLIER]), at="2027-07-19 06:00")
    assert (late.uploads, failing(late.report)) == ([], [("day-ahead-bid-late", 14)])
    real_time = bid(market="RT", expires_at=None, reserve_prices=None)
    result = exported(document(supply_bids=[EARLIER, real_time]), at=f"{DAY} 09:00")
    assert ([row.split(",")[3] for row in result.uploads[0].rows], result.left_out[0].market) == (["HAM"], "DA")
    assert check(*files_of(result), at=f"{DAY} 09:00").ok


def test_bids_that_are_sent_together_keep_the_order_of_their_own_times():
    (written,) = exported(document(supply_bids=[bid(uol_n=90, submitted_at="2027-07-19 04:00"), EARLIER])).uploads
    assert written.rows[0].split(",")[5] == "90"


def test_a_transaction_is_deleted_by_its_contract_and_a_bid_number_is_for_one_hour():
    deletion = {"resource": "T1", "deletes": "transaction", "day": DAY, "hours": "1-2"}
    result = exported(document(contracts=[{"user_reference": "T1", "transaction_id": 4040}], deletions=[deletion]))
    assert result.uploads[0].rows == (",4040,07/20/2027 01:00,DAM,", ",4040,07/20/2027 02:00,DAM,")
    assert "is given for several hours" in errors(exported(document(deletions=[deletion | {"bid_id": 7}])).report)


@pytest.mark.parametrize(
    ("template", "row"),
    [("DELETE_GEN_BID", ",GT,07/20/2027 01:00,DAM,"), ("DELETE_TRAN_BID", "77,,,,"), ("CONFIRM_TRAN_BID", "77,,,,Y,")],
)
def test_process_unidentified_bids_is_carried_and_can_be_set(template, row):
    plain, header = upload(row, bid_type=template), "PROCESS_UNIDENTIFIED_BIDS=Y&\n"
    asked = text(plain.content.decode().replace("ROWS=1&\n", f"ROWS=1&\n{header}"))
    assert exported(plain).uploads[0].text().endswith(f"DATA_ROWS=1&\n{row}\n")
    for result in (exported(asked), exported(plain, process_unidentified_bids=True)):
        assert result.uploads[0].text().endswith(f"DATA_ROWS=1&\n{header}{row}\n")
    assert exported(upload(f"{row}Y", bid_type=template)).uploads[0].text().endswith(f"{header}{row}Y\n")


TWO_TEMPLATES = {"supply_bids": [bid()], "commitment_parameters": [{"resource": "GT", "min_run_hours": 1}]}


def test_an_earlier_upload_under_the_same_name_is_pointed_out(tmp_path):
    assert "earlier export" not in command(tmp_path, **TWO_TEMPLATES).stdout
    assert "upload-GEN_BID.txt is from an earlier export" in command(tmp_path, supply_bids=[bid()]).stdout
    assert "upload.txt is from an earlier export" in command(tmp_path, supply_bids=[bid(uol_e=1)]).stdout


@pytest.mark.parametrize("before", [{}, {"upload-UC_DATA.txt": "old", "upload-GEN_BID.txt": "old"}])
def test_if_one_file_cannot_be_replaced_none_is(tmp_path, monkeypatch, before):
    def replace(draft, target):
        if target.name == "upload-GEN_BID.txt":
            raise PermissionError(13, "another program holds it open")
        return draft.rename(target)

    for name, content in before.items():
        (tmp_path / name).write_text(content)
    monkeypatch.setattr(Path, "replace", replace)
    with pytest.raises(InputError, match="holds it open"):
        exported(document(**TWO_TEMPLATES)).write(tmp_path / "upload.txt")
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == before


def test_a_confirmation_of_a_deleted_bid_is_left_out_and_one_ahead_of_its_bid_is_noted():
    contract = {"user_reference": "T1", "transaction_id": 4040}
    answer = {"reference": "T1", "transaction_id": 4040, "bid_hour": f"{DAY} 00:00", "confirmed": False}
    deletion = {"resource": "T1", "deletes": "transaction", "day": DAY, "hours": 0}
    result = exported(document(contracts=[contract], confirmations=[answer], deletions=[deletion]))
    assert ([each.template for each in result.uploads], result.left_out[0].kind) == (
        ["DELETE_TRAN_BID"],
        "confirmation",
    )
    assert "--process-unidentified-bids" in result.report.notes[-1]
    result = exported(document(contracts=[contract], confirmations=[answer], transactions=[DEAL]))
    assert "will answer the new bid" in result.report.notes[-1]


def test_an_export_does_not_read_its_own_upload_from_a_folder_of_inputs(tmp_path):
    (tmp_path / "bids.json").write_bytes(document(supply_bids=[bid()]).content)
    first, second = (run("export", tmp_path, "--at", IN_TIME, "-o", tmp_path / "upload.txt") for _ in range(2))
    assert (first.returncode, second.returncode, "is an earlier upload" in second.stderr) == (0, 2, True)
