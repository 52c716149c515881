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
