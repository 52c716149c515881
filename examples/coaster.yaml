# A 70 m coaster with its engine amidships under a long bridge, a shaft tunnel and wide hatches, for a cold climate.
# Illustrative: no such ship has been built. It shows some parts alone, so its result lists the data that the rest needs.
format: 1

ship:
  name: Coaster, 70 m
  type: general-cargo
  service: area-ii
  rule-length: 70.0
  load-line-length: 70.5
  breadth: 11.6
  depth: 5.6
  draught: 4.4
  ballast-draught: 2.8
  heavy-weather-draught: 3.5
  block-coefficient: 0.72
  speed: 11.0
  frame-spacing: 0.6
  design-temperature: -25
  still-water-moments: {hogging: 24000, sagging: 26000}   # kNm; made up
  bow-flare: {deck-area: 118, waterplane-area: 88, deck-height: 3.6}
  still-water-shear: 2200                                  # kN; made up

spaces:
  aft-hold: {kind: bulk-cargo, from: "#10", to: "#42", stowage: {mass: 720, volume: 900}}
  engine-room: {kind: machinery, from: "#42", to: "#70"}
  bridge-cabins: {kind: accommodation, from: "#32", to: "#80"}
  bunker: {kind: fuel, from: "#70", to: "#74", air-pipe: 8.8}
  cofferdam: {kind: void, from: "#74", to: "#76"}
  drinking-water: {kind: fresh-water, from: "#76", to: "#80", air-pipe: 8.8}
  oil-tank: {kind: vegetable-oil, from: "#82", to: "#88", air-pipe: 6.4, temperature: -12}
  aft-bottom: {kind: ballast, from: "#10", to: "#42", air-pipe: 6.4, partly-filled: false}
  duct-keel: {kind: void, from: "#10", to: "#42"}
  engine-bottom: {kind: void, from: "#42", to: "#70"}
  fore-bottom: {kind: void, from: "#70", to: "#88"}

sections:
  aft-hold-frame:
    x: "#26"
    spaces: {duct-keel: [0.2, 0.5], aft-bottom: [2.0, 0.5], aft-hold: [2.0, 3.0]}
    floors:
      t: 9
      spacing: 2.4              # open floors stand at the frames between
      stiffeners: {spacing: 1.2}
      holes: {width: 600, height: 400, distance: 600}
      brackets: {t: 9, flange: 90, duct-spacing: 0.6, width: 0.75, side-width: 0.4, holes: 120}
      struts: true
    bulwark:
      height: 1.0
      t: 6
      stay-spacing: 1.8
      rail-t: 8
      welded-to-sheer: {radius: 150}
      stays: {width: 280, t: 8, flange: 60, holes: 0}
    panels:
      bottom:
        role: bottom
        line: [[0, 0], [4.8, 0]]
        strakes: &bottom {keel: {role: keel, width: 0.6, t: 12}, outer: {t: 10}}
        frames: &open-floor {profile: HP180x9, ends: continuous}
      bilge: {role: bilge, line: [[4.8, 0], [5.8, 1.0]], radius: 1.0, t: 10, frames: *open-floor}
      side:
        role: side
        line: [[5.8, 1.0], [5.8, 5.6]]
        strakes: {lower: {width: 3.3, t: 10, steel: B}, sheer: {role: sheer, t: 13, steel: D}}
        frames: &frames {profile: HP280x11, ends: continuous, tripping-brackets: {spacing: 2.2, t: 10}}
        stringers: none
        web-frames: none
      inner-bottom:
        role: inner-bottom
        line: [[0, 1.0], [5.8, 1.0]]
        strakes: {inner: {width: 5.0, t: 10}, margin: {role: margin, t: 11}}
        frames: *open-floor
      duct-side: {role: bottom-girder, line: [[0.6, 0], [0.6, 1.0]], t: 10, frames: &stiffeners {profile: FB100x9, ends: sniped}}
      side-girder: {role: bottom-girder, line: [[3.2, 0], [3.2, 1.0]], t: 9, tight: false, frames: *stiffeners}
      hatch: {role: opening, line: [[0, 5.6], [3.9, 5.6]]}
      deck:
        role: strength-deck
        line: [[3.9, 5.6], [5.8, 5.6]]
        t: 16
        steel: D
        longitudinals: {profile: L130x65x10, first: 0.48, spacing: 0.48, count: 3, span: 1.8, ends: {arm: 0.35, depth: 0.35, t: 10}}

  engine-room-frame:            # under the bridge, whose deck is the strength deck here
    x: "#56"
    spaces: {engine-bottom: [2.0, 0.5], engine-room: [2.0, 3.0], bridge-cabins: [2.0, 7.0]}
    floors: {t: 10, spacing: 1.2, stiffeners: {spacing: 0.6}, holes: none, brackets: {t: 10, flange: 90, spacing: 0.6, margin-spacing: 0.6}}
    bulwark: none
    panels:
      bottom:
        role: bottom
        line: [[0, 0], [4.6, 0]]
        strakes: *bottom
        longitudinals: &longitudinals {profile: HP120x7, first: 0.6, spacing: 0.6, count: 7, ends: continuous}
      bilge: {role: bilge, line: [[4.6, 0], [5.8, 1.2]], radius: 1.2, t: 11}
      side:
        role: side
        line: [[5.8, 1.2], [5.8, 5.6]]
        t: 10
        steel: B
        frames: *frames
        stringers: none
        web-frames: &webs
          profile: T650x10/160x14
          spacing: 2.4
          ends: {arm: 0.9, depth: 0.9, t: 10, flange: 130}
          holes: {depth: 200, to-slots: 200, to-brackets: 700}
      bridge-side:
        role: side
        line: [[5.8, 5.6], [5.8, 7.7], [5.5, 8.0]]
        radius: [0, 0.3]
        t: 10
        steel: D
        frames: {profile: HP140x8, ends: continuous, tripping-brackets: {spacing: 1.2, t: 8}}
      inner-bottom: {role: inner-bottom, line: [[0, 1.2], [5.8, 1.2]], t: 10, longitudinals: {<<: *longitudinals, count: 9}}
      centre-girder: {role: bottom-girder, line: [[0, 0], [0, 1.2]], t: 11, tight: false, frames: *stiffeners}
      side-girder: {role: bottom-girder, line: [[2.7, 0], [2.7, 1.2]], t: 10, tight: false, frames: *stiffeners}
      main-deck:
        role: deck
        line: [[0, 5.6], [5.8, 5.6]]
        t: 8
        watertight: true
        longitudinals: {profile: HP100x7, first: 0.3, spacing: 0.6, count: 9, ends: continuous}
        web-frames: {<<: *webs, profile: T400x10/160x14, span: 3.9, holes: {depth: 120, to-slots: 120, to-brackets: 450}}
      bridge-deck:
        role: strength-deck
        line: [[0, 8.0], [5.5, 8.0]]
        t: 9
        steel: D
        longitudinals: {profile: L100x65x8, first: 0.3, spacing: 0.6, count: 9, span: 2.4, ends: continuous}

  bunker-frame: &tank
    x: "#72"
    spaces: {bunker: [2.0, 3.0]}
    bulwark: none
    panels: &tank-panels
      side:
        role: side
        line: [[5.8, 1.2], [5.8, 5.6]]
        t: 10
        steel: B
        frames: {<<: *frames, profile: HP340x12}
      floor: {role: inner-bottom, line: [[0, 1.2], [5.8, 1.2]], t: 10, frames: {profile: HP200x9, span: 2.7, ends: continuous}}
      top: {role: deck, line: [[0, 5.6], [5.8, 5.6]], t: 8, frames: {profile: HP180x9, span: 2.9, ends: continuous}}
  cofferdam-frame: {<<: *tank, x: "#75", spaces: {cofferdam: [2.0, 3.0]}}

  bridge-front:                 # the sheer strake and the deck stringer are thicker at the ends of the bridge
    x: "#79"
    spaces: {drinking-water: [2.0, 3.0], fore-bottom: [2.0, 0.5]}
    floors: {t: 10, spacing: 0.6}
    bulwark: none
    panels:
      <<: *tank-panels
      bottom: {role: bottom, line: [[0, 0], [4.6, 0]], strakes: *bottom}
      bilge: {role: bilge, line: [[4.6, 0], [5.8, 1.2]], radius: 1.2, t: 11}
      centre-girder: {role: bottom-girder, line: [[0, 0], [0, 1.2]], t: 11, tight: false}
      side-girder: {role: bottom-girder, line: [[2.7, 0], [2.7, 1.2]], t: 10, tight: false}
      side:
        role: side
        line: [[5.8, 1.2], [5.8, 5.6]]
        strakes: {lower: {width: 3.1, t: 10, steel: B}, sheer: {role: sheer, t: 14, steel: D}}
        frames: {<<: *frames, profile: HP340x12}
      top:
        role: strength-deck
        line: [[0, 5.6], [5.8, 5.6]]
        steel: D
        strakes: {inner: {width: 4.5, t: 11}, stringer: {role: deck-stringer, t: 13}}
        longitudinals: {profile: HP160x9, first: 0.3, spacing: 0.6, count: 9, span: 2.4, ends: continuous}
  oil-tank-frame: {<<: *tank, x: "#85", spaces: {oil-tank: [2.0, 3.0]}}

superstructures:
  bridge: {from: "#32", to: "#80", height: 2.4, strength-deck: true, web-spacing: 7.2}

bulkheads:
  collision: &collision
    x: 65.4
    role: collision
    bottom: 0.3
    top: 4.6
    t: 9
    steel: B
    stiffeners: {profile: HP200x9, spacing: 0.6, ends: continuous}
  collision-step: {<<: *collision, x: 66.0, bottom: 4.6, top: 5.6}

tunnels:
  shaft:
    shaft: true
    from: "#10"
    to: "#42"
    bottom: 1.0
    top: 3.0
    t: 7
    top-t: 8.5
    curved-top: true
    stiffeners: {profile: HP100x7, spacing: 0.6, ends: continuous}

hatches:
  aft-hatch:
    from: "#13"
    to: "#23"
    breadth: 7.8
    z: 5.6
    corner-radius: 0.35
    insert: {t: 18, steel: D, along: 0.9, across: 1.2, to-butt: 120}
    coaming: {height: 0.8, t: 11, stiffener: 0.2, stay-spacing: 1.2}
    cross-deck: {force: 900, area: 260, t: 8, field-length: 0.6, field-breadth: 2.6}   # the force, in kN, is made up

stem:
  t: 12
  bracket-spacing: 0.5
  upper-bracket-spacing: 1.0
  bracket-t: 10
  bulb: none
