tables:
  prohibited_paths:
    description: >
      Each path by the neighbours at which it enters and exits New York, and the control areas of its source and sink.
      What a row leaves out matches anything. A path added later also gives its first day, and the day on which NYISO
      announced it.
    source: OATT 16.3.3.8
    keys: [kind, enters, exits, source, sink]
    columns: {path: number, noticed: date}
    rows:
      - {path: 1, exits: IESO, sink: PJM}
      - {path: 2, exits: PJM, sink: IESO}
      - {path: 3, enters: PJM, source: IESO}
      - {path: 4, enters: IESO, source: PJM}
      - {path: 5, kind: wheel, enters: PJM, sink: MISO}
      - {path: 6, kind: wheel, exits: PJM, source: MISO}
      - {path: 7, kind: wheel, enters: IESO, sink: MISO}
      - {path: 8, kind: wheel, exits: IESO, source: MISO}
