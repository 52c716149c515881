# The midship section of the coastal tanker among the examples, and little else.
format: 1

ship:
  name: Coastal tanker, 96 m
  type: tanker
  rule-length: 96.0
  load-line-length: 96.5
  breadth: 16.0
  depth: 8.0
  draught: 6.2
  heavy-weather-draught: 4.9
  block-coefficient: 0.78
  speed: 12.5
  frame-spacing: 0.65
  bow-flare: {deck-area: 225, waterplane-area: 180, deck-height: 4.4}

tanker:
  cargo: oil-products
  deadweight: 4950              # t
  suction-wells: {clearance: 0.7}

loading:
  conditions:
    laden-arrival: {kind: laden-arrival, curves: tanker-curves.csv}

spaces:
  centre-tank:
    {kind: cargo-oil, from: 41.6, to: 54.6, air-pipe: 8.8, partly-filled: false, low-flash-point: true, csr-corrosion: 1.0}
  wing-tank: {kind: ballast, from: 41.6, to: 54.6, air-pipe: 8.8, partly-filled: false}
  double-bottom: {kind: ballast, from: 41.6, to: 54.6, air-pipe: 8.8, partly-filled: false}

sections:
  midship:
    x: 48.0
    spaces: {centre-tank: [2.0, 4.0], wing-tank: [6.6, 4.0], double-bottom: [2.0, 0.6]}
    shear-corrections: {side: -150, bulkhead: 150}   # kN, from an analysis; made up
    floors: {t: 11, spacing: 1.95}
    bulwark: none
    panels:
      bottom:
        role: bottom
        line: [[0, 0], [6.8, 0]]
        strakes: {keel: {role: keel, width: 0.7, t: 14}, outer: {t: 12}}
        longitudinals:
          - &bottom {profile: HP200x9, first: 0.65, spacing: 0.65, count: 3}
          - {<<: *bottom, first: 3.25}
          - {<<: *bottom, first: 5.85, count: 2}
      bilge: {role: bilge, line: [[6.8, 0], [8.0, 1.2]], radius: 1.2, t: 12}
      side:
        role: side
        line: [[8.0, 1.2], [8.0, 8.0]]
        strakes: {lower: {width: 5.4, t: 11}, sheer: {role: sheer, t: 13}}
        longitudinals: &upright {profile: HP180x10, first: 0.62, spacing: 0.62, count: 10, span: 1.95}
      bulkhead:
        role: longitudinal-bulkhead
        line: [[5.2, 1.2], [5.2, 8.0]]
        t: 11
        longitudinals: *upright
      inner-bottom:
        role: inner-bottom
        line: [[0, 1.2], [8.0, 1.2]]
        strakes: {inner: {width: 7.0, t: 11}, margin: {role: margin, t: 12}}
        longitudinals: [*bottom, {<<: *bottom, first: 3.25}, {<<: *bottom, first: 5.85}]
      centre-girder: &girder
        {role: bottom-girder, line: [[0, 0], [0, 1.2]], t: 12, tight: false, frames: {profile: HP140x9, ends: welded}}
      inner-girder: {<<: *girder, line: [[2.6, 0], [2.6, 1.2]]}
      outer-girder: {<<: *girder, line: [[5.2, 0], [5.2, 1.2]]}
      deck:
        role: strength-deck
        line: [[0, 8.0], [8.0, 8.0]]
        strakes: {inner: {width: 6.6, t: 13}, stringer: {role: deck-stringer, t: 14}}
        longitudinals:
          - &deck {profile: HP160x9, first: 0, spacing: 0.65, count: 8, span: 1.95}
          - {<<: *deck, first: 5.85, count: 3}

bulkheads:
  collision:
    x: 90.35
    role: collision
    bottom: 0
    top: 8.0
    t: 10
    stiffeners: {profile: HP200x9, spacing: 0.6, span: 2.7, ends: continuous}
    carries-deck: none
