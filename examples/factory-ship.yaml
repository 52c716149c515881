# A 120 m factory ship that takes the catch of trawlers moored alongside, and has a ramp with a wheeled carrier.
# Illustrative: no such ship has been built. Lengths in m; thicknesses and profiles in mm.
format: 1
rules: prs-2024-07

ship:
  name: Factory ship, 120 m
  type: fish-factory
  service: unrestricted
  rule-length: 120.0
  length-bp: 121.0
  load-line-length: 122.4
  breadth: 20.0
  depth: 12.4
  draught: 7.2
  ballast-draught: 4.8
  heavy-weather-draught: 6.1
  block-coefficient: 0.68
  displacement: 12140         # t
  speed: 15                   # kn
  bulkhead-deck: 9.4
  frame-spacing:
    - {from: 0, to: 15, spacing: 0.6}
    - {from: 15, to: 165, spacing: 0.7}
    - {from: 165, to: 180, spacing: 0.6}
  steel: A
  still-water-moments: {hogging: 265000, sagging: 120000}   # kNm; made up
  still-water-shear: 9500                                   # kN; made up
  bow-flare: {deck-area: 290, waterplane-area: 185, deck-height: 8.2}

half-breadths:
  waterline: [[0, 3.5], [10, 7.4], [22, 9.5], [36, 10], [80, 10], [94, 8.6], [106, 5.3], [116, 1.7], [121, 0]]
  upper-deck: [[-3, 7.5], [10, 9.6], [24, 10], [92, 10], [106, 8.0], [117, 4.2], [124, 0]]

mooring-at-sea:
  sea-state: 5
  trawling-side: false
  alongside-displacement: 2840   # t, of the largest trawler
  fender-zones:                  # between the extreme edges of the floating fenders
    - [44, 78]

spaces:
  steering-gear: {kind: void, from: -3, to: "#15"}
  engine-room: {kind: machinery, from: "#15", to: "#50"}
  engine-bottom: {kind: fuel, from: "#15", to: "#50", air-pipe: 13.2, partly-filled: false}
  double-bottom: {kind: ballast, from: "#50", to: "#165", air-pipe: 13.2, partly-filled: false}
  meal-hold: {kind: dry-cargo, from: "#50", to: "#78", salt: false}
  salt-hold: {kind: dry-cargo, from: "#78", to: "#105", salt: true}
  frozen-hold: {kind: dry-cargo, from: "#105", to: "#165", salt: false}
  factory: {kind: processing, from: "#15", to: "#165", salt: false, equipment: {mass: 900, area: 1850}}
  fore-peak: {kind: ballast, peak: true, from: "#165", to: 121, air-pipe: 13.2}
  bosun-store: {kind: void, from: "#165", to: 121}

superstructures:
  bridge: {from: "#120", to: "#160", height: 2.8, set-in: 0.6}

deckhouses:
  crew-quarters:              # a long deckhouse: over 0.2 L0 of it lies amidships
    from: "#60"
    to: "#112"
    height: 2.6
    breadth: 14.0
    web-spacing: 8.4
    corner-radius: 0.8
    girders: {depth: 400, beams: 120, extension: 2.1}
    front: {t: 8, stiffeners: {profile: HP160x8, spacing: 0.7, ends: welded}, connection: 12}
    aft: &wall {t: 7, stiffeners: {profile: HP120x7, spacing: 0.7, ends: welded}}
    sides: {t: 7, horizontal: true, stiffeners: {profile: HP120x7, spacing: 0.65, span: 2.1, ends: continuous}}

helideck:
  x: "#85"
  z: 17.0
  diameter: 18.5
  helicopter: {mass: 4.3, rotor: 13.5}
  over-accommodation: true
  t: 9
  mass: 0.14                  # t/m2
  stiffeners: {profile: HP160x8, spacing: 0.5, ends: continuous}
  girders: {profile: T450x10/160x14, spacing: 2.1, span: 7.0}
  pillars: {profile: CHS168.3x8, length: 2.0}

gallows: none

sections:
  midship: &midship           # in zones E1 and E2
    x: "#88"
    spaces: {double-bottom: [2, 0.6], salt-hold: [4, 4], factory: [4, 11]}
    floors: {t: 11, spacing: 2.8}
    bulwark: &bulwark {height: 1.1, t: 9, stay-spacing: 1.4, set-in: 0.15}
    bilge-keel: {tip: [9.8, 0.15]}
    panels:
      bottom:
        role: bottom
        line: [[0, 0], [8.6, 0]]
        strakes: &bottom
          keel: {role: keel, width: 0.8, t: 15}
          outer: {t: 13}
        longitudinals: {profile: HP240x11, first: 0.7, spacing: 0.7, count: 12, ends: continuous}
      bilge:
        role: bilge
        line: [[8.6, 0], [10, 1.4]]
        radius: 1.4
        t: 13
        frames: {profile: FB300x11, ends: continuous}
      hold-side:
        role: side
        line: [[10, 1.4], [10, 9.4]]
        strakes:
          lower: {width: 2.0, t: 12}
          belt: {t: 13}
        frames:
          profile: HP220x10
          intermediate: HP240x10
          ends: &brackets
            lower: {arm: 0.6, depth: 0.65, t: 11, flange: 70, joint: welded-in-line}
            upper: {arm: 0.55, depth: 0.55, t: 11, flange: 70, joint: welded-in-line}
          tripping-brackets: {spacing: 2.0, t: 10}
        stringers: none
        web-frames: none
      tween-side:             # 20/P allows longitudinals in the upper tween deck alone
        role: side
        line: [[10, 9.4], [10, 12.4]]
        strakes:
          upper: {width: 1.5, t: 16}
          sheer: {role: sheer, t: 16, steel: D}
        longitudinals: {profile: HP160x8, first: 0.6, spacing: 0.6, count: 4, ends: continuous}
        web-frames: {profile: T600x10/150x12, spacing: 2.1, ends: bracketed}
      inner-bottom:
        role: inner-bottom
        line: [[0, 1.4], [10, 1.4]]
        t: 12
        longitudinals: {profile: HP220x12, first: 0.7, spacing: 0.7, count: 13, ends: continuous}
      centre-girder: &centre-girder
        {role: bottom-girder, line: [[0, 0], [0, 1.4]], t: 13, frames: {profile: HP160x9, ends: welded}}
      side-girder: {role: bottom-girder, line: [[5.0, 0], [5.0, 1.4]], t: 11, tight: false}
      lower-deck: &lower-deck   # not tight, so the hold runs on through it
        role: deck
        line: [[0, 5.4], [10, 5.4]]
        t: 9
        tight: false
        frames: {profile: HP200x9, span: 3.3, ends: bracketed}
      factory-deck:
        role: deck
        line: [[0, 9.4], [10, 9.4]]
        t: 8
        frames: &beams {profile: HP140x8, span: 3.3, ends: bracketed}
      upper-deck:
        role: strength-deck
        line: [[0, 12.4], [10, 12.4]]
        t: 10
        longitudinals: {profile: HP120x8, first: 0.35, spacing: 0.7, count: 14, span: 2.1, ends: continuous}

  aft-hold:
    <<: *midship
    x: "#70"
    spaces: {double-bottom: [2, 0.6], meal-hold: [4, 4], factory: [4, 11]}

  steering-flat:
    x: "#8"
    spaces: {steering-gear: [2, 8]}
    floors: {t: 12, spacing: 0.6, depth: 0.8, flange: {width: 220, t: 16, tripping-brackets: 2.0}}
    bulwark: {<<: *bulwark, stay-spacing: 1.2}
    bilge-keel: none
    panels:
      bottom: {role: bottom, line: [[0, 5.2], [3.2, 6.0]], strakes: *bottom}
      side:
        role: side
        line: [[3.2, 6.0], [6.4, 8.0], [7.2, 9.4], [8.8, 12.4]]
        t: 12
        frames: {profile: HP300x11, ends: *brackets, tripping-brackets: {spacing: 1.6, t: 10}}
        stringers: none
        web-frames: none
      keelson: &keelson
        role: bottom-girder
        line: [[0, 5.2], [0, 6.0]]
        t: 13
        tight: false
        flange: {width: 150, t: 14, tripping-brackets: 0.6}
      side-keelson: {<<: *keelson, line: [[1.6, 5.6], [1.6, 6.0]]}
      flat: {role: deck, line: [[0, 9.4], [7.2, 9.4]], t: 8, tight: false, frames: *beams}
      upper-deck: {role: strength-deck, line: [[0, 12.4], [8.8, 12.4]], t: 9, frames: {<<: *beams, span: 2.9}}

  engine-room:                # in zones E3 and E4
    x: "#40"
    spaces: {engine-bottom: [2, 0.6], engine-room: [4, 4], factory: [4, 11]}
    floors: {t: 11, spacing: 0.7}
    bulwark: *bulwark
    bilge-keel: none
    panels:
      bottom: {role: bottom, line: [[0, 0], [8.3, 0]], strakes: *bottom}
      bilge: {role: bilge, line: [[8.3, 0], [9.7, 1.4]], radius: 1.4, t: 16}
      side:
        role: side
        line: [[9.7, 1.4], [9.7, 9.4]]
        t: 16
        frames: &plain-frames {profile: HP280x11, ends: *brackets, tripping-brackets: {spacing: 2.0, t: 10}}
        stringers: none
        web-frames: {profile: T800x11/200x16, spacing: 2.8, ends: bracketed}
      tween-side:
        role: side
        line: [[9.7, 9.4], [9.7, 12.4]]
        t: 15
        frames: &tween-frames {profile: HP200x9, ends: bracketed, tripping-brackets: {spacing: 1.5, t: 9}}
        stringers: none
        web-frames: none
      inner-bottom: {role: inner-bottom, line: [[0, 1.4], [9.7, 1.4]], t: 12}
      centre-girder: *centre-girder
      engine-girder: {role: bottom-girder, line: [[1.6, 0], [1.6, 1.4]], t: 14, tight: false}
      side-girder: {role: bottom-girder, line: [[4.3, 0], [4.3, 1.4]], t: 11, tight: false}
      outer-girder: {role: bottom-girder, line: [[7.0, 0], [7.0, 1.4]], t: 11, tight: false}
      platform: {<<: *lower-deck, line: [[0, 5.4], [9.7, 5.4]], t: 8}
      factory-deck: {role: deck, line: [[0, 9.4], [9.7, 9.4]], t: 8, frames: *beams}
      upper-deck:
        role: strength-deck
        line: [[0, 12.4], [9.7, 12.4]]
        t: 10
        longitudinals: {profile: HP120x8, first: 0.7, spacing: 0.7, count: 13, span: 2.1, ends: continuous}

  fore-hold:                  # in zones E3 and E4
    x: "#138"
    spaces: {double-bottom: [2, 0.6], frozen-hold: [4, 4], factory: [4, 11]}
    floors: {t: 11, spacing: 0.7}
    bulwark: none
    bilge-keel: none
    panels:
      bottom: {role: bottom, line: [[0, 0], [5.6, 0]], strakes: *bottom}
      bilge: {role: bilge, line: [[5.6, 0], [7.4, 1.4]], radius: 2.0, t: 16}
      side:
        role: side
        line: [[7.4, 1.4], [8.8, 9.4]]
        t: 16
        frames: {<<: *plain-frames, profile: HP300x11}
        stringers: none
        web-frames: none
      tween-side:
        role: side
        line: [[8.8, 9.4], [9.6, 12.4]]
        t: 15
        frames: *tween-frames
        stringers: none
        web-frames: none
      inner-bottom: {role: inner-bottom, line: [[0, 1.4], [7.4, 1.4]], t: 12}
      centre-girder: *centre-girder
      side-girder: {role: bottom-girder, line: [[3.5, 0], [3.5, 1.4]], t: 11, tight: false}
      lower-deck: {<<: *lower-deck, line: [[0, 5.4], [8.1, 5.4]]}
      factory-deck: {role: deck, line: [[0, 9.4], [8.8, 9.4]], t: 8, frames: *beams}
      upper-deck: {role: strength-deck, line: [[0, 12.4], [9.6, 12.4]], t: 9, frames: *beams}

  fore-peak:
    x: "#169"
    waterline-angle: 24
    spaces: {fore-peak: [0.4, 4], bosun-store: [1, 11]}
    floors: {t: 16, spacing: 0.6, depth: 1.4, flange: {width: 120, t: 16, tripping-brackets: 1.2}}
    bulwark: none
    bilge-keel: none
    panels:
      bottom: {role: bottom, line: [[0, 0], [0.7, 0.4]], strakes: {keel: {role: keel, t: 16}}}
      side:
        role: side
        line: [[0.7, 0.4], [2.2, 9.4]]
        t: 14
        frames: {profile: HP180x9, ends: bracketed, tripping-brackets: {spacing: 0.8, t: 9}}
        stringers: {profile: T500x11/120x12, heights: [3, 4.6, 6.2, 7.8], kind: supporting, span: 2.4, ends: bracketed}
        panting-beams: {profile: L200x200x16, spacing: 1.2, span: 3.8}
        web-frames: none
      tween-side:
        role: side
        line: [[2.2, 9.4], [4.4, 12.4]]
        t: 12
        frames: {profile: HP260x10, ends: bracketed, tripping-brackets: {spacing: 1.8, t: 10}}
        stringers: none
        web-frames: none
      keelson: {<<: *keelson, line: [[0, 0], [0, 1.4]]}
      peak-top: {role: deck, line: [[0, 9.4], [2.2, 9.4]], t: 11, frames: {profile: HP140x9, span: 2.2, ends: bracketed}}
      upper-deck: {role: strength-deck, line: [[0, 12.4], [4.4, 12.4]], t: 9, frames: {<<: *beams, span: 2.2}}

bulkheads:
  aft-peak:
    x: "#15"
    bottom: 0.4
    top: 9.4
    t: 11
    stiffeners: {profile: HP280x11, spacing: 0.7, span: 4.0, ends: bracketed}
  factory-aft:
    x: "#15"
    <<: &factory-end
      role: partition
      bottom: 9.4
      top: 12.4
      t: 8
      stiffeners: {profile: HP100x7, spacing: 0.7, ends: bracketed}
  tank-end-50:
    x: "#50"
    <<: &tank-end {bottom: 0, top: 1.4, t: 11, stiffeners: {profile: HP180x9, spacing: 0.7, ends: bracketed}}
  engine-front:
    x: "#50"
    <<: &hold-bulkhead
      bottom: 1.4
      top: 9.4
      strakes:
        foot: {width: 2.0, t: 10}
        upper: {t: 8}
      stiffeners: {profile: HP200x9, spacing: 0.7, span: 4.0, ends: bracketed}   # the lower deck halves the span
      side-stiffeners: {profile: HP160x8, spacing: 0.7}
  meal-hold-front: {x: "#78", <<: *hold-bulkhead}
  between-holds: {x: "#105", <<: *hold-bulkhead}
  tank-end-165: {x: "#165", role: collision, <<: *tank-end, t: 13}
  collision:
    x: "#165"
    role: collision
    bottom: 1.4
    top: 9.4
    t: 12
    stiffeners: {profile: HP200x10, spacing: 0.6, span: 2.0, ends: bracketed}    # between the peak's stringers
  factory-front: {x: "#165", <<: *factory-end, t: 10}

stern-ramp:
  lower-end: [-3, 7.4]
  upper-end: [8.4, 12.4]
  breadth: 4.2
  trawling: pelagic
  carrier: {catch: 20, mass: 4, axles: 3}   # t
  corners: {bar: 80}
  plating:
    middle: {t: 14}
  beams: {profile: T250x10/120x14, spacing: 0.6, ends: bracketed}
  transverses: none
  walls:
    t: 11
    stiffeners: {profile: HP200x9, spacing: 0.6, span: 3.0, ends: bracketed}
    lower-strake: {t: 13, width: 0.9}
    bars: {diameter: 76, spacing: 0.2, top: 0.65}
    recesses: none
  transom: {t: 12, bars: 76}
