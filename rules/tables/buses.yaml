# A lookup takes the first row that matches and fills the column asked for. Rows under --rules come first.
tables:
  bus_names:
    description: The ways of naming each Proxy Generator Bus. Load-side PTIDs are not in hand; add them as rows.
    source: NYISO's published price reports
    keys: [name]
    columns: {bus: text}
    rows:
      - {name: [PJM_GEN_KEYSTONE, 24065], bus: PJM_GEN_KEYSTONE}
      - {name: [PJM_GEN_NEPTUNE_PROXY, 323594], bus: PJM_GEN_NEPTUNE_PROXY}
      - {name: [PJM_GEN_VFT_PROXY, 323633], bus: PJM_GEN_VFT_PROXY}
      - {name: [PJM_GEN_HTP_PROXY, 323702], bus: PJM_GEN_HTP_PROXY}
      - {name: [OH_GEN_PROXY, O.H._GEN_BRUCE, 24063], bus: OH_GEN_PROXY}
      - {name: [N.E._GEN_SANDY PD, 24062], bus: N.E._GEN_SANDY PD}
      - {name: [NPX_GEN_CSC, 323557], bus: NPX_GEN_CSC}
      - {name: [NPX_GEN_1385_PROXY, 323591], bus: NPX_GEN_1385_PROXY}
      - {name: [HQ_GEN_IMPORT, 323601], bus: HQ_GEN_IMPORT}
      - {name: [HQ_GEN_WHEEL, 23651], bus: HQ_GEN_WHEEL}
      - {name: [HQ_GEN_CEDARS_PROXY, 323590], bus: HQ_GEN_CEDARS_PROXY}
      - {name: [HQ_GEN_CHPE_PROXY, 323851], bus: HQ_GEN_CHPE_PROXY}

  proxy_buses:
    description: >
      Each bus's neighbour and Scheduled Line. An early close is marked as set by the tariff, or as reported where it
      is likely but no text in hand says so. A bus is kept for one kind of transaction only where its name says so.
    source: Services Tariff 4.2.1.1, 4.4.1.2; OATT 16.3.3.7
    keys: [bus]
    columns: {neighbour: text, scheduled_line: text, early_day_ahead: text, early_real_time: text, only_for: text}
    rows:
      - {bus: PJM_GEN_KEYSTONE, neighbour: PJM}
      - {bus: PJM_GEN_NEPTUNE_PROXY, neighbour: PJM, scheduled_line: Neptune, early_day_ahead: tariff, early_real_time: tariff}
      - {bus: PJM_GEN_VFT_PROXY, neighbour: PJM, scheduled_line: Linden VFT, early_day_ahead: tariff, early_real_time: tariff}
      - {bus: PJM_GEN_HTP_PROXY, neighbour: PJM, scheduled_line: HTP, early_day_ahead: tariff, early_real_time: reported}
      - {bus: OH_GEN_PROXY, neighbour: IESO}
      - {bus: [N.E._GEN_SANDY PD, NPX_GEN_1385_PROXY], neighbour: ISO-NE}
      - {bus: NPX_GEN_CSC, neighbour: ISO-NE, scheduled_line: Cross-Sound, early_day_ahead: tariff, early_real_time: tariff}
      - {bus: [HQ_GEN_IMPORT, HQ_GEN_WHEEL, HQ_GEN_CEDARS_PROXY], neighbour: HQ}
      - {bus: HQ_GEN_IMPORT, only_for: import}
      - {bus: HQ_GEN_WHEEL, only_for: wheel}
      - {bus: HQ_GEN_CHPE_PROXY, neighbour: HQ, early_day_ahead: reported}

  cts_buses:
    description: The CTS Enabled Proxy Generator Buses.
    source: Filings and secondary sources; the tariff's own table is not in hand
    keys: [bus]
    rows:
      - {bus: [PJM_GEN_KEYSTONE, PJM_GEN_NEPTUNE_PROXY, PJM_GEN_VFT_PROXY, PJM_GEN_HTP_PROXY], from: 2014-11-04}
      - {bus: N.E._GEN_SANDY PD, from: 2015-12-15}

  variable_scheduling_buses:
    description: Whether a bus allows variable scheduling. The list is not in hand, so it is yours to fill.
    source: OATT 16.3.1
    keys: [bus]
    columns: {allowed: flag}
    rows: []
