# A 56 m hopper barge that grabs discharge, and that may lie aground at its berth.
# Illustrative: no such ship has been built. It shows some parts alone, so its result lists the data that the rest needs.
format: 1

ship:
  name: Hopper barge, 56 m
  type: hopper-barge
  notations: [cg, lies-aground]
  service: area-iii
  rule-length: 56.0
  load-line-length: 56.0
  breadth: 11.0
  depth: 4.2
  draught: 3.2
  ballast-draught: 1.0
  heavy-weather-draught: 2.8
  block-coefficient: 0.86
  speed: 8.0
  frame-spacing: 0.5

dredger:
  spoil: {abrasive: false}
  transit: [laden, empty]
  dredging: half-loaded
  discharge: half-discharged

offsets: hopper-barge-offsets.csv

loading:
  lightship:                    # t; made up
    hull: {mass: 430, from: 0, to: 56}
    machinery: {mass: 40, from: 3, to: 10}
  conditions:
    laden: {kind: laden-arrival, masses: {hopper: 1150}}
    empty: {kind: ballast-arrival}
    half-loaded:
      masses: {hopper: {mass: 650, from: 21, to: 38}}
    half-discharged:
      waters: sheltered-harbour
      masses: {hopper: {mass: 600, from: 13, to: 30}}

spaces:
  aft-void: {kind: void, from: 0, to: 13}
  hopper:                       # mud presses like a liquid
    {kind: bulk-cargo, from: 13, to: 45, top: 4.8, density: 1.5, angle-of-repose: 0, csr-corrosion: 1.5}
  wing-void: {kind: void, from: 13, to: 45}
  double-bottom: {kind: void, from: 13, to: 45}
  fore-void: {kind: void, from: 45, to: 52}

sections:
  midship:
    x: 28.0
    buckling-utilisation: 0.8   # by the Common Structural Rules; made up
    shear-corrections: {side: 0, bulkhead: 0}   # kN, from an analysis; made up
    spaces: {hopper: [1.0, 3.0], wing-void: [4.8, 2.5], double-bottom: [1.0, 0.4]}
    floors: {t: 9, spacing: 0.5, stiffeners: {spacing: 0.9}, holes: {width: 500, height: 350, distance: 500}}
    bulwark: none
    bilge-keel: none
    panels:
      bottom: &bottom
        role: bottom
        line: [[0, 0], [4.7, 0]]
        strakes: {keel: {role: keel, width: 0.6, t: 11}, outer: {t: 10}}
      bilge: &bilge {role: bilge, line: [[4.7, 0], [5.5, 0.8]], radius: 0.8, t: 10}
      side: &side
        role: side
        line: [[5.5, 0.8], [5.5, 4.2]]
        strakes: {lower: {width: 2.2, t: 9}, sheer: {role: sheer, t: 12}}
        frames: &frames {profile: HP200x9, ends: continuous, tripping-brackets: {spacing: 1.2, t: 9}}
        stringers: none
        web-frames: none
      inner-bottom:
        role: inner-bottom
        line: [[0, 0.8], [5.5, 0.8]]
        strakes: {hopper-floor: {width: 3.6, t: 16}, margin: {role: margin, t: 10}}
      hopper-side:
        role: hopper
        line: [[3.6, 0.8], [4.1, 4.2]]
        t: 16
        stiffeners-stand: outboard
        frames: {profile: HP200x9, ends: continuous}
      centre-girder: &girder {role: bottom-girder, line: [[0, 0], [0, 0.8]], t: 10, tight: false}
      inner-girder: {<<: *girder, line: [[1.8, 0], [1.8, 0.8]]}
      outer-girder: {<<: *girder, line: [[3.6, 0], [3.6, 0.8]]}
      hatch: {role: opening, line: [[0, 4.2], [4.1, 4.2]]}
      deck:
        role: strength-deck
        line: [[4.1, 4.2], [5.5, 4.2]]
        t: 15
        longitudinals: {profile: HP140x9, first: 0.47, spacing: 0.47, count: 2, span: 2.0, ends: continuous}
        web-frames: none
      coaming: {role: coaming, line: [[4.1, 4.2], [4.1, 4.8]], t: 15, effectiveness: 0, frames: {profile: HP100x8, ends: welded}}

  aft-frame: &end
    x: 10.0
    buckling-utilisation: 0.8   # by the Common Structural Rules; made up
    spaces: {aft-void: [1.0, 3.0]}
    floors: {t: 13, spacing: 0.5, depth: 0.8, flange: {width: 150, t: 13, tripping-brackets: 1.8}, holes: none}
    bulwark: none
    bilge-keel: none
    panels:
      bottom: *bottom
      bilge: *bilge
      side: *side
      centre-girder: &keelson {<<: *girder, flange: {width: 150, t: 12, tripping-brackets: 0.5}}
      inner-girder: {<<: *keelson, line: [[1.8, 0], [1.8, 0.8]]}
      outer-girder: {<<: *keelson, line: [[3.6, 0], [3.6, 0.8]]}
      deck:
        role: strength-deck
        line: [[0, 4.2], [5.5, 4.2]]
        t: 9
        frames: {profile: HP140x8, span: 2.75, ends: continuous}
  fore-frame: {<<: *end, x: 46.0, waterline-angle: 5, spaces: {fore-void: [1.0, 3.0]}}

bulkheads:
  hopper-aft: &hopper-end
    x: 13
    bottom: 0
    top: 4.2
    strakes: {lower: {width: 2.4, t: 16}, upper: {t: 10}}
    stiffeners: {profile: HP240x11, spacing: 0.5, ends: continuous}
    carries-deck: none
  hopper-front: {<<: *hopper-end, x: 45}

hatches:
  hopper:
    from: 14
    to: 44
    breadth: 8.2
    z: 4.2
    corner-radius: 0.6
    insert: {t: 19, steel: B, along: 1.0, across: 1.3, to-butt: 120}
    coaming: {height: 0.6, t: 15, steel: D, stiffener: 0.1, stay-spacing: 1.0}
    cantilevers: none

superstructures: none
helideck: none
tunnels: none

stem: {t: 13, bracket-spacing: 0.5, upper-bracket-spacing: 1.0, bracket-t: 13, bulb: none}

stern:
  boss: {t: 48, shaft: 140}
  post: {cast: true, yield-stress: 240, stresses: {normal: 60, shear: 28}}   # MPa; made up
  sole-piece: none
  horn: none
  trunk: none
  propeller: {diameter: 1.6, blades: 4, screws: twin, clearance-a: 0.3, clearance-b: 0.6, clearance-c: 0.5}
  nozzle: none

bottom:
  bar-keel: none
  wells: none
  steps: none
  fuel-manholes: none
  sea-chests:
    main: {x: 8, t: 14, spacing: 0.6}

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
  collars: {t: 13}

welds:
  fillets:
    joint: [centre-girder-or-margin, floor-forward-or-machinery, floor-elsewhere, side-frame-special-region,
            side-frame-elsewhere, deck-beam, other-deck-to-shell, tank-bulkhead-boundary, bulkhead-stiffener,
            superstructure-wall-to-deck, framing-bracket, girder-end]
    type: double-continuous
    t: 13
    corrosion: 1
    throat: 6
  penetrated:
    joint: [stringer-plate-to-sheer-strake, coaming-at-hatch-corner, seating-web, seating-top-plate, seating-bracket]
    type: full-penetration
