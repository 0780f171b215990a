tables:
  load_zones:
    description: The eleven Load Zones, by letter, name and PTID.
    source: NYISO's published price reports
    keys: [name]
    columns: {zone: text, price_point: text}
    rows:
      - {name: [A, WEST, 61752, Zone A], zone: A, price_point: WEST}
      - {name: [B, GENESE, 61753, Zone B], zone: B, price_point: GENESE}
      - {name: [C, CENTRL, 61754, Zone C], zone: C, price_point: CENTRL}
      - {name: [D, NORTH, 61755, Zone D], zone: D, price_point: NORTH}
      - {name: [E, MHK VL, 61756, Zone E], zone: E, price_point: MHK VL}
      - {name: [F, CAPITL, 61757, Zone F], zone: F, price_point: CAPITL}
      - {name: [G, HUD VL, 61758, Zone G], zone: G, price_point: HUD VL}
      - {name: [H, MILLWD, 61759, Zone H], zone: H, price_point: MILLWD}
      - {name: [I, DUNWOD, 61760, Zone I], zone: I, price_point: DUNWOD}
      - {name: [J, N.Y.C., 61761, Zone J, NYC], zone: J, price_point: N.Y.C.}
      - {name: [K, LONGIL, 61762, Zone K], zone: K, price_point: LONGIL}

  regions:
    description: The zones of each reserve region and pickup area. NYCA is the whole state.
    source: Secondary sources; Services Tariff 4.4.3.1.2 names the pickup areas
    keys: [name]
    columns: {zones: text}
    rows:
      - {name: [East, East of Central East], zones: F G H I J K}
      - {name: Southeast, zones: G H I J K}
      - {name: [New York City, NYC], zones: J}
      - {name: [Long Island, LI], zones: K}

  control_areas:
    description: The ways of naming a control area. Under any other name, the prohibited paths stay unchecked.
    source: OATT 16.3.3.8; the other spellings are an assumption
    keys: [name]
    columns: {area: text}
    rows:
      - {name: [NYISO, NYIS, NYCA, NY], area: NYISO}
      - {name: [IESO, ONT, Ontario], area: IESO}
      - {name: PJM, area: PJM}
      - {name: MISO, area: MISO}
      - {name: [ISO-NE, ISONE, ISNE, NE], area: ISO-NE}
      - {name: [HQ, HQT], area: HQ}
