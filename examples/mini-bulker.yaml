# An 85 m bulk carrier with double sides and box-shaped holds, short enough to stay outside the Common Structural Rules.
# Illustrative: no such ship has been built. It shows the cargo area alone, so its result lists the data that the ends need.
format: 1

ship:
  name: Mini-bulker, 85 m
  type: bulk-carrier
  rule-length: 85.0
  length-bp: 86.0
  load-line-length: 86.4
  breadth: 14.4
  depth: 7.2
  draught: 5.6
  ballast-draught: 3.2
  heavy-weather-draught: 3.4
  block-coefficient: 0.82
  speed: 11.5
  frame-spacing: 0.6
  still-water-moments: {hogging: 62000, sagging: 56000}    # kNm; made up
  still-water-shear: 4200                                  # kN; made up
  bow-flare: {deck-area: 195, waterplane-area: 160, deck-height: 4.0}

bulk-carrier:
  double-side-passage: 700
  breakwater: none

spaces:
  hold-2: &hold {kind: bulk-cargo, from: "#28", to: "#80", stowage: {mass: 2300, volume: 2350}, csr-corrosion: 2.4}
  hold-1: {<<: *hold, from: "#80", to: "#132"}
  ballast-2: &tank {kind: ballast, from: "#28", to: "#80", air-pipe: 8.0, partly-filled: false}
  ballast-1: {<<: *tank, from: "#80", to: "#132"}

sections:
  midship: &section
    x: "#72"
    buckling-utilisation: 0.8   # by the Common Structural Rules; made up
    spaces: {hold-2: [2, 4], ballast-2: [2, 0.5]}
    floors:
      t: 11
      spacing: 1.8
      stiffeners: {spacing: 0.6}
      holes: {width: 600, height: 400, distance: 700}
      brackets: {t: 11, flange: 90, spacing: 0.6, margin-spacing: 0.6}
      stresses: {normal: 110, shear: 70}    # MPa; made up
    bulwark: none
    bilge-keel: none
    panels:
      bottom:
        role: bottom
        line: [[0, 0], [6.2, 0]]
        strakes: {keel: {role: keel, width: 0.7, t: 13}, outer: {t: 11}}
        longitudinals:
          - &group {profile: HP180x9, first: 0.6, spacing: 0.6, count: 4, ends: continuous}
          - {<<: *group, first: 3.6}
      bilge: {role: bilge, line: [[6.2, 0], [7.2, 1.0]], radius: 1.0, t: 11}
      side:
        role: side
        line: [[7.2, 1.0], [7.2, 7.2]]
        strakes: {lower: {width: 4.8, t: 11}, sheer: {role: sheer, t: 15, steel: D}}
        longitudinals: &side-longitudinals {profile: HP160x11, first: 0.62, spacing: 0.62, count: 9, span: 1.8, ends: continuous}
        web-frames: none        # plate webs join the two skins at every third frame
      inner-side:
        role: inner-side
        line: [[5.9, 1.0], [5.9, 7.2]]
        strakes: {lower: {width: 4.8, t: 10}, upper: {t: 15, steel: D}}
        longitudinals: *side-longitudinals
      inner-bottom:
        role: inner-bottom
        line: [[0, 1.0], [5.9, 1.0]]
        t: 15.5
        longitudinals: [*group, {<<: *group, first: 3.6}]
      centre-girder: &girder
        {role: bottom-girder, line: [[0, 0], [0, 1.0]], t: 12, frames: {profile: HP120x8, ends: welded}}
      side-girder: {<<: *girder, line: [[3.0, 0], [3.0, 1.0]], t: 11, tight: false}
      wing-girder: {<<: *girder, line: [[5.9, 0], [5.9, 1.0]], t: 11, tight: false}
      hatch: {role: opening, line: [[0, 7.2], [5.9, 7.2]]}
      deck:
        role: strength-deck
        line: [[5.9, 7.2], [7.2, 7.2]]
        t: 28
        steel: E
        longitudinals: {profile: FB220x20, first: 0.65, count: 1, span: 1.8, ends: continuous}
        web-frames: none
      coaming: {role: coaming, line: [[5.9, 7.2], [5.9, 8.4]], t: 24, steel: E, frames: {profile: HP200x10, ends: welded}}
  hold-1-frame: {<<: *section, x: "#88", spaces: {hold-1: [2, 4], ballast-1: [2, 0.5]}}

hatches:
  hatch-2: &hatch {from: "#32", to: "#77", breadth: 11.8, z: 7.2, coaming: {height: 1.2, t: 24, steel: E}}
  hatch-1: {<<: *hatch, from: "#83", to: "#127"}

superstructures:
  forecastle: {from: "#132", to: 87.0, height: 2.3}
