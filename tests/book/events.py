"""Files and responses that the tests of the book share."""

import io
import zipfile

from bidcheck import Upload
from tests.support import (
    bid,
    document,
    download,
    fields,
    text,
)
from tests.uploading.test_export import DAY

UNIT = document("unit.json", resources=[{"name": "GT", "icap_obligation_mw": 90, "icap_share": 1}])
FULL, SHORT = (document(f"{mw}.json", supply_bids=[bid(hours="0-23", uol_n=mw)]) for mw in (100, 80))
DELETION = {"resource": "GT", "deletes": "supply_bid", "day": DAY, "hours": 14}
BREACH = "normal-limit-below-obligation"


def zipped(*files, names=None):
    with zipfile.ZipFile(out := io.BytesIO(), "w") as archive:
        for number, file in enumerate(files):
            archive.writestr(names[number] if names else file.name, file.content)
    return Upload("day.zip", out.getvalue())


def breach(report):
    """True if it is certain, False if it is not, and None if there is none."""
    return next((each.certain for each in report.findings if each.rule == BREACH), None)


def sent(**times):
    return text("file,sent_at\n" + "".join(f"{name[1:]}.json,2027-07-19 {time}\n" for name, time in times.items()))


def echo(uol_n, stamp, status="VALIDATION PASSED", template="GEN_BID"):
    cells = {1: "GT", 3: "07/20/2027 14:00", 4: "DAM", 5: "07/19/2027 22:00", 6: uol_n, 7: 100, 10: 1500, 11: 3, 16: 20}
    cells |= {17: 800, 18: 60, 19: 100, 30: 40, 31: 50, 43: 0, 49: 5514, 50: status}
    return text(download(template, fields(51, cells)).content.decode().replace("11:05", stamp), f"answer-{uol_n}.txt")
