# A 64 m dry cargo ship with single sides that carries bulk cargo at times.
# Illustrative: no such ship has been built. It shows one section alone, so its result lists the data that the rest needs.
format: 1

ship:
  name: Dry cargo ship, 64 m
  type: general-cargo
  notations: occasional-bulk
  rule-length: 64.0
  load-line-length: 64.6
  breadth: 11.0
  depth: 5.4
  draught: 4.2
  ballast-draught: 2.6
  heavy-weather-draught: 3.0
  block-coefficient: 0.74
  speed: 10.5
  frame-spacing: 0.6
  still-water-moments: {hogging: 20000, sagging: 21000}    # kNm; made up
  still-water-shear: 1900                                  # kN; made up
  bow-flare: {deck-area: 105, waterplane-area: 82, deck-height: 3.4}

occasional-bulk:
  freeboard: type-b
  loading-instrument: true
  coated: true
  water-alarms: true

spaces:
  hold: {kind: bulk-cargo, from: "#24", to: "#72", stowage: {mass: 1100, volume: 1400}, csr-corrosion: 2.4}
  bottom: {kind: ballast, from: "#24", to: "#72", air-pipe: 6.2, partly-filled: false}

sections:
  midship:
    x: "#53"
    buckling-utilisation: 0.7   # by the Common Structural Rules; made up
    spaces: {bottom: [2.0, 0.5], hold: [2.0, 3.0]}
    floors:
      t: 9
      spacing: 1.8
      stiffeners: {spacing: 0.56}
      holes: {width: 600, height: 400, distance: 600}
      brackets: {t: 9, flange: 90, spacing: 0.6, margin-spacing: 0.6}
    bulwark: none
    bilge-keel: none
    panels:
      bottom:
        role: bottom
        line: [[0, 0], [4.5, 0]]
        strakes: {keel: {role: keel, width: 0.6, t: 12}, outer: {t: 10}}
        longitudinals:
          - &group {profile: HP140x8, first: 0.56, spacing: 0.56, count: 4, ends: continuous}
          - {<<: *group, first: 3.36, count: 3}
      bilge: {role: bilge, line: [[4.5, 0], [5.5, 1.0]], radius: 1.0, t: 10}
      side:
        role: side
        line: [[5.5, 1.0], [5.5, 5.4]]
        strakes: {lower: {width: 3.1, t: 10}, sheer: {role: sheer, t: 15, steel: D}}
        frames: {profile: HP280x11, ends: continuous, tripping-brackets: {spacing: 2.2, t: 10}}
        stringers: none
        web-frames: none
      inner-bottom:
        role: inner-bottom
        line: [[0, 1.0], [5.5, 1.0]]
        strakes: {inner: {width: 4.6, t: 10}, margin: {role: margin, t: 11}}
        longitudinals: [*group, {<<: *group, first: 3.36}]
      centre-girder: &girder
        {role: bottom-girder, line: [[0, 0], [0, 1.0]], t: 10, frames: {profile: FB100x9, ends: sniped}}
      side-girder: {<<: *girder, line: [[2.8, 0], [2.8, 1.0]], t: 9, tight: false}
      hatch: {role: opening, line: [[0, 5.4], [3.3, 5.4]]}
      deck:
        role: strength-deck
        line: [[3.3, 5.4], [5.5, 5.4]]
        t: 15
        steel: D
        longitudinals: {profile: HP140x8, first: 0.55, spacing: 0.55, count: 3, span: 1.8, ends: continuous}
        web-frames: none
