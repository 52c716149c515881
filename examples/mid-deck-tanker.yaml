# One tank length of a 110 m product tanker that has a mid-deck in place of a double bottom.
# Illustrative: no such ship has been built. It shows some parts alone, so its result lists the data that the rest needs.
format: 1

ship:
  name: Mid-deck tanker, 110 m
  type: tanker
  rule-length: 110.0
  load-line-length: 111.0
  breadth: 18.0
  depth: 9.6
  draught: 7.2
  heavy-weather-draught: 5.6
  block-coefficient: 0.78
  speed: 13.0
  frame-spacing: 0.7
  still-water-moments: {hogging: 190000, sagging: 180000}   # kNm; made up
  still-water-shear: 7000                                   # kN; made up
  bow-flare: {deck-area: 290, waterplane-area: 235, deck-height: 4.8}

tanker:
  cargo: oil-products
  deadweight: 8400              # t
  least-draught: 5.0            # with cargo in the lower tanks
  suction-wells: none
  pump-room: none               # each tank has its own pump

spaces:
  lower-tank: &cargo
    kind: cargo-oil
    from: 47.6
    to: 63.0
    density: 0.88
    relief-pressure: 14         # kPa
    air-pipe: 11.0
    partly-filled: false
    low-flash-point: true
    csr-corrosion: 1.0
  upper-tank: *cargo
  wing-tank: {kind: ballast, from: 47.6, to: 63.0, air-pipe: 10.4, partly-filled: false}

sections:
  midship:
    x: 55.3
    buckling-utilisation: 0.9   # by the Common Structural Rules; made up
    shear-corrections: {side: 0, bulkhead: 0}   # kN, from an analysis; made up
    spaces: {lower-tank: [2.0, 2.5], upper-tank: [2.0, 6.0], wing-tank: [8.0, 5.0]}
    floors: {t: 17, spacing: 2.1, depth: 1.6, flange: {width: 450, t: 30, tripping-brackets: 2.1}, holes: none}
    bulwark: none
    bilge-keel: none
    panels:
      bottom:
        role: bottom
        line: [[0, 0], [7.8, 0]]
        strakes: {keel: {role: keel, width: 0.8, t: 15}, outer: {t: 14}}
        longitudinals:
          - &bottom {profile: HP220x10, first: 0.6, spacing: 0.6, count: 3, ends: continuous}
          - {<<: *bottom, first: 3.0}
          - {<<: *bottom, first: 5.4}
      bilge: {role: bilge, line: [[7.8, 0], [9.0, 1.2]], radius: 1.2, t: 14}
      side:
        role: side
        line: [[9.0, 1.2], [9.0, 9.6]]
        strakes: {lower: {width: 6.9, t: 12}, sheer: {role: sheer, t: 14, steel: B}}
        longitudinals: &upright {profile: HP200x11, first: 0.7, spacing: 0.7, count: 11, span: 2.1, ends: continuous}
      inner-side:
        role: longitudinal-bulkhead
        line: [[7.2, 0], [7.2, 9.6]]
        t: 12
        longitudinals: [{<<: *upright, count: 4}, {<<: *upright, first: 4.1, count: 8}]
      mid-deck:
        role: deck
        line: [[0, 3.4], [7.2, 3.4]]
        t: 12
        longitudinals: {<<: *upright, first: 0.3, spacing: 0.6, count: 12}
      centre-girder: &girder
        {role: bottom-girder, line: [[0, 0], [0, 1.6]], t: 14, tight: false, flange: {width: 200, t: 15, tripping-brackets: 2.1},
         frames: {profile: HP140x9, ends: welded}}
      inner-girder: {<<: *girder, line: [[2.4, 0], [2.4, 1.6]]}
      outer-girder: {<<: *girder, line: [[4.8, 0], [4.8, 1.6]]}
      deck:
        role: strength-deck
        line: [[0, 9.6], [9.0, 9.6]]
        strakes: {inner: {width: 7.5, t: 14}, stringer: {role: deck-stringer, t: 14, steel: B}}
        longitudinals:
          - &deck {profile: HP180x9, first: 0.3, spacing: 0.6, count: 12, span: 2.1, ends: continuous}
          - {<<: *deck, first: 7.8, count: 2}

bulkheads:
  collision:
    x: 103.6
    role: collision
    bottom: 0
    top: 9.6
    t: 11
    stiffeners: {profile: HP220x10, spacing: 0.6, span: 2.8, ends: continuous}
    carries-deck: none

hatches: none
helideck: none
tunnels: none
pillars: none
deck-girders: none

stem: {t: 16, bracket-spacing: 0.5, upper-bracket-spacing: 1.0, bracket-t: 16, bulb: none}

stern:
  boss: {t: 99, shaft: 330}
  post: {cast: true, yield-stress: 240, stresses: {normal: 60, shear: 28}}   # MPa; made up
  sole-piece: none
  horn: none
  trunk: none
  propeller: {diameter: 4.2, blades: 4, clearance-a: 0.8, clearance-b: 1.5, clearance-c: 1.2}
  nozzle: none

bottom:
  bar-keel: none
  wells: none
  steps: none
  fuel-manholes: none
  sea-chests:
    main: {x: 20, t: 16, spacing: 0.6}

details:
  seams: {butts: 200, butt-to-fillet: 100, short-butt-to-fillet: 50, angle: 60, to-girders: 150, erection-to-girders: 250}
  taper: 4
  misalignment: 1
  stiffener-end-gap: 25
  frame-foot-gap: 25
  laps: none
  drain-holes: {height: 20, length: 75, radius: 25}
  snipes: none
  bracket-flanges: {taper: 3, nose: 10, butt-distance: 150, angle: 30}
  scallops: none
  collars: {t: 17}

welds:
  fillets:
    joint: [centre-girder-or-margin, floor-forward-or-machinery, floor-elsewhere, side-frame-special-region,
            side-frame-elsewhere, deck-beam, other-deck-to-shell, tank-bulkhead-boundary, bulkhead-stiffener,
            superstructure-wall-to-deck, framing-bracket, girder-end]
    type: double-continuous
    t: 17
    corrosion: 1
    throat: 8
  penetrated:
    joint: [stringer-plate-to-sheer-strake, coaming-at-hatch-corner, seating-web, seating-top-plate, seating-bracket]
    type: full-penetration
