# The midship section of an 80 m gas carrier, whose pressure tanks lie on saddles in a void hold.
# Illustrative: no such ship has been built. It shows some parts alone, so its result lists the data that the rest needs.
# The tanks and their supports fall under other rules, as the result says.
format: 1

ship:
  name: Gas carrier, 80 m
  type: gas-carrier
  rule-length: 80.0
  load-line-length: 80.6
  breadth: 14.0
  depth: 6.8
  draught: 5.0
  ballast-draught: 3.6
  heavy-weather-draught: 4.0
  block-coefficient: 0.70
  speed: 13.0
  frame-spacing: 0.6
  still-water-moments: {hogging: 52000, sagging: 36000}   # kNm; made up
  still-water-shear: 3200                                 # kN; made up
  bow-flare: {deck-area: 160, waterplane-area: 118, deck-height: 4.2}

spaces:
  tank-hold: {kind: void, from: "#40", to: "#78"}
  double-bottom: {kind: ballast, from: "#40", to: "#78", air-pipe: 7.6, partly-filled: false}

sections:
  midship:
    x: "#66"
    buckling-utilisation: 0.8   # by the Common Structural Rules; made up
    spaces: {tank-hold: [2.0, 4.0], double-bottom: [2.0, 0.5]}
    floors:
      t: 10
      spacing: 1.8
      stiffeners: {spacing: 0.6}
      holes: {width: 600, height: 400, distance: 600}
      brackets: {t: 10, flange: 90, spacing: 0.6, margin-spacing: 0.6}
      stresses: {normal: 120, shear: 70}    # MPa, under the saddles; made up
    bulwark: none
    bilge-keel: none
    panels:
      bottom:
        role: bottom
        line: [[0, 0], [6.0, 0]]
        strakes: {keel: {role: keel, width: 0.7, t: 12}, outer: {t: 10}}
        longitudinals:
          - &bottom {profile: HP160x8, first: 0.6, spacing: 0.6, count: 4, ends: continuous}
          - {<<: *bottom, first: 3.6}
      bilge: {role: bilge, line: [[6.0, 0], [7.0, 1.0]], radius: 1.0, t: 11}
      side:
        role: side
        line: [[7.0, 1.0], [7.0, 6.8]]
        strakes: {lower: {width: 4.5, t: 10}, sheer: {role: sheer, t: 14}}
        frames: {profile: HP340x12, ends: continuous, tripping-brackets: {spacing: 2.0, t: 10}}
        stringers: none
        web-frames: none
      inner-bottom:
        role: inner-bottom
        line: [[0, 1.0], [7.0, 1.0]]
        strakes: {inner: {width: 6.0, t: 9}, margin: {role: margin, t: 10}}
        longitudinals: [*bottom, {<<: *bottom, first: 3.6, count: 6}]
      centre-girder: &girder {role: bottom-girder, line: [[0, 0], [0, 1.0]], t: 11, frames: {profile: HP120x8, ends: welded}}
      side-girder: {<<: *girder, line: [[3.0, 0], [3.0, 1.0]], tight: false}
      deck:
        role: strength-deck
        line: [[0, 6.8], [7.0, 6.8]]
        strakes: {inner: {width: 5.7, t: 10}, stringer: {role: deck-stringer, t: 11}}
        longitudinals: {profile: HP140x8, first: 0.3, spacing: 0.6, count: 11, span: 1.8, ends: continuous}

hatches: none
helideck: none
tunnels: none
pillars: none
deck-girders: none

stem: {t: 14, bracket-spacing: 0.5, upper-bracket-spacing: 1.0, bracket-t: 14, bulb: none}

stern:
  boss: {t: 78, shaft: 260}
  post: {cast: true, yield-stress: 240, stresses: {normal: 60, shear: 28}}   # MPa; made up
  sole-piece: none
  horn: none
  trunk: none
  propeller: {diameter: 3.2, blades: 4, clearance-a: 0.6, clearance-b: 1.1, clearance-c: 0.9}
  nozzle: none

bottom:
  bar-keel: none
  wells: none
  steps: none
  fuel-manholes: none
  sea-chests:
    main: {x: 14, t: 14, spacing: 0.6}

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
  collars: {t: 11}

welds:
  fillets:
    joint: [centre-girder-or-margin, floor-forward-or-machinery, floor-elsewhere, side-frame-special-region,
            side-frame-elsewhere, deck-beam, other-deck-to-shell, tank-bulkhead-boundary, bulkhead-stiffener,
            superstructure-wall-to-deck, framing-bracket, girder-end]
    type: double-continuous
    t: 12
    corrosion: 1
    throat: 6
  penetrated:
    joint: [stringer-plate-to-sheer-strake, coaming-at-hatch-corner, seating-web, seating-top-plate, seating-bracket]
    type: full-penetration
