"""A small, clean, invented file for each reader."""

import json

from tests.readers.test_mis import detail_row, schedule_row
from tests.support import bid, download, fields, gen_bid_row, upload

_UPLOADS = {
    "GEN_BID": [
        gen_bid_row({2: "07/20/2027 04:00", 10: "1000.00", 29: "-25.00", 30: "50.25"}),
        gen_bid_row({1: "Café", 7: "99.50", 17: "1450.50"}),
        gen_bid_row({1: 23456, 2: "07/21/2027 00:00", 30: "2500.00"}),
    ],
    "UC_DATA": ["GT,1,1.50,2,1,8,,,,,,1000.00", "Café,1,1,12,1"],
    "LOAD_BID": ["CITY,07/20/2027 04:00,1200.50,100,10,-25.00", "Café,07/20/2027 14:00,300,250"],
    "TRAN_BID": [fields(17, {1: "07/20/2027 14:00", 2: 900301, 3: 900320, 4: "DAM", 10: 6, 11: "G1", 13: "30.50"})],
}
_DOWNLOADS = {
    "GEN_SCH": [schedule_row(14, "BID ACCEPTED", "60.50"), schedule_row(15, "BID REJECTED")],
    "GEN_DETAIL": [detail_row()],
    "GEN_OUT": ['"GT",100,100,20,"07/20/2027 04:00","07/20/2027 23:00",30.50,"NO REASON"'],
}
MIS = {name: upload(*rows, bid_type=name).content.decode() for name, rows in _UPLOADS.items()}
MIS |= {name: download(name, *rows).content.decode() for name, rows in _DOWNLOADS.items()}

OWN = {
    "table": """\
resource,market,day,hours,submitted_at,mode,uol_n,uol_e,start_up_cost,curve_mw_1,curve_price_1
GT,DA,07/20/2027,14,07/19/2027 04:30,ISO-Committed Flexible,99.50,100,1000.00,100,-25.00
Café,DA,07/20/2027,4,07/19/2027 16:30,Self-Committed Fixed,100,90,1500,100,40.25
23456,RT,07/08/2027,0,07/07/2027 04:30,ISO-Committed Flexible,100,100,0,100,2500.00
""",
    "curves": "resource,at,uol_n,uol_e\nCT,-10.00,1105.50,1110\nCT,92,89,95\n",
    "json": json.dumps({"supply_bids": [bid(resource="Café", uol_e=90)]}, indent=1, ensure_ascii=False),
    "yaml": """\
resources:
  - {name: Café, from: 2027-01-01, classes: [CLR], ambient: {curve: [[59, 100, 105], [92, 89]]}}
supply_bids:
  - &large
    resource: Café
    market: DA
    day: 2027-07-20
    hours: [0-3, 14]
    uol_n: 100
    uol_e: 90
    self_schedule_mw: 50
    curve: [[60, 40], 100 @ 50]
  - {<<: *large, market: RT, reserve_prices: {spin_10: 0}}
transactions: {id: T, kind: import, market: DA, day: 2027-07-20, bid: {type: cts, direction: import}}
meter_readings: [{resource: Café, start: 2027-07-20 14:00, end: 2027-07-20 14:05, actual_mw: 5}]
interfaces: [{name: East, limit_mw: 900, shift_factors: {F: -1}}]
""",
}

REPORTS = {
    "prices": """\
Time Stamp,Name,PTID,LBMP ($/MWHr),Marginal Cost Losses ($/MWHr),Marginal Cost Congestion ($/MWHr)
07/20/2027 04:00,CAPITL,61757,1000.00,1.25,-25.00
07/20/2027 14:00,CAPITL,61757,40.50,1.25,0.00
""",
    "loads": "Time Stamp,Time Zone,Name,PTID,Integrated Load\n07/20/2027 14:00,EDT,CAPITL,61757,1200.50\n",
}
