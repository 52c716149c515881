# A 62 m stern trawler that transfers its catch at sea. Illustrative: no such ship has been built.
# Lengths in m; thicknesses and profiles in mm. x runs forward from the aft perpendicular,
# y to port from the centre plane, z up from the base line. "#20" is the x of frame 20.
format: 1
rules: prs-2024-07

ship:
  name: Stern trawler, 62 m
  type: fishing
  service: unrestricted
  rule-length: 62.0
  length-bp: 62.0
  load-line-length: 63.4
  breadth: 13.8
  depth: 8.2
  draught: 5.4
  ballast-draught: 3.6
  heavy-weather-draught: 3.3  # at the forward perpendicular
  block-coefficient: 0.60
  displacement: 2840          # t
  speed: 13.5                 # kn
  frame-spacing: 0.6
  steel: A                    # where a member names none
  still-water-moments: {hogging: 31000, sagging: 9000}   # kNm; made up
  still-water-shear: 2400                                # kN; made up
  bow-flare: {deck-area: 104, waterplane-area: 58, deck-height: 5.4}

half-breadths:                # [x, y]; the mooring zones end where y falls to B/2 - 1.5
  waterline: [[0, 4.2], [6, 5.6], [12, 6.5], [20, 6.9], [38, 6.9], [45, 5.9], [52, 3.8], [58, 1.5], [62, 0]]
  upper-deck: [[-2, 6.1], [6, 6.7], [14, 6.9], [42, 6.9], [50, 5.9], [57, 3.7], [63.5, 0]]

mooring-at-sea:
  sea-state: 5
  trawling-side: false

spaces:
  steering-gear: {kind: void, from: -2.0, to: "#8"}
  engine-room: {kind: machinery, from: "#8", to: "#35"}
  double-bottom: {kind: ballast, from: "#35", to: "#80", air-pipe: 9.0, partly-filled: false}   # z of the pipe's top
  fish-hold: {kind: dry-cargo, from: "#35", to: "#80", salt: false}
  factory: {kind: processing, from: "#8", to: "#80", salt: false, equipment: {mass: 95, area: 540}}
  deep-tank: {kind: fuel, from: "#80", to: "#96", air-pipe: 11.4}
  cabins: {kind: accommodation, from: "#80", to: "#96"}
  fore-peak: {kind: ballast, peak: true, from: "#96", to: 62.0, air-pipe: 11.4}
  bosun-store: {kind: void, from: "#96", to: 62.0}

superstructures:
  forecastle: {from: "#70", to: 63.5, height: 2.4, set-in: 0, tumble-home: 0.25}

gallows: none                 # 'none' says that a thing is not fitted; left out, it is data still to give

sections:
  midship:                    # the port half; the starboard half mirrors it
    x: 31.0
    spaces:                   # one point inside each; its boundary is found from the tight panels
      double-bottom: [1.5, 0.5]
      fish-hold: [3.0, 3.0]
      factory: [3.0, 7.0]
    floors: {t: 9, spacing: 0.6}
    bulwark: &bulwark {height: 1.1, t: 7, stay-spacing: 1.2, set-in: 0, tumble-home: 0.12}   # *bulwark repeats it
    bilge-keel: {tip: [6.62, 0.06]}
    panels:
      bottom:
        role: bottom
        line: [[0, 0], [5.8, 0]]
        strakes:              # in the order of the line; the last takes what is left
          keel: {role: keel, width: 0.7, t: 12}   # this half's width
          outer: {t: 10}
      bilge: {role: bilge, line: [[5.8, 0], [6.9, 1.1]], radius: 1.1, t: 10}
      hold-side:
        role: side
        line: [[6.9, 1.1], [6.9, 5.8]]
        strakes:
          lower: {width: 1.2, t: 10}
          belt: {t: 11}
        frames:
          profile: HP220x10
          intermediate: HP240x10
          ends: &brackets
            lower: {arm: 0.6, depth: 0.6, t: 10, flange: 60, joint: welded-in-line}
            upper: {arm: 0.5, depth: 0.55, t: 10, flange: 60, joint: welded-in-line}
          tripping-brackets: &tripping {spacing: 1.6, t: 10}
        stringers: none
        web-frames: none
      tween-side:
        role: side
        line: [[6.9, 5.8], [6.9, 8.2]]
        strakes: &tween-strakes
          upper: {width: 1.2, t: 10}
          sheer: {role: sheer, t: 11}
        frames: &tween-frames
          profile: HP160x8
          intermediate: HP180x8
          ends: bracketed
          tripping-brackets: {spacing: 1.2, t: 8}
        stringers: none
        web-frames: none
      inner-bottom: {role: inner-bottom, line: [[0, 1.1], [6.9, 1.1]], t: 9}
      centre-girder: {role: bottom-girder, line: [[0, 0], [0, 1.1]], t: 10}   # on the centre plane, so counted once
      side-girder: {role: bottom-girder, line: [[3.0, 0], [3.0, 1.1]], t: 9, tight: false}
      factory-deck:
        role: deck
        line: [[0, 5.8], [6.9, 5.8]]
        t: 8
        frames: &beams {profile: HP120x7, span: 2.3, ends: bracketed}
      upper-deck:
        role: strength-deck
        line: [[0, 8.2], [6.9, 8.2]]
        t: 9
        longitudinals: &deck-longitudinals
          {profile: HP120x7, first: 0.6, spacing: 0.6, count: 10, span: 2.4, ends: continuous}

  steering-flat:
    x: "#5"
    spaces:
      steering-gear: [3.0, 5.5]
    floors: {t: 10, spacing: 0.6, depth: 0.6, outboard-depth: 0.3, flange: {width: 180, t: 14, tripping-brackets: 2.0}}
    bulwark: *bulwark
    bilge-keel: none
    panels:
      bottom:
        role: bottom
        line: [[0, 3.4], [3.4, 4.0]]
        strakes:
          keel: {role: keel, width: 0.6, t: 11}
          outer: {t: 9}
      side:
        role: side
        line: [[3.4, 4.0], [4.9, 5.4], [6.4, 8.2]]
        t: 10
        frames: {profile: HP180x9, span: 2.8, ends: *brackets, tripping-brackets: {spacing: 1.4, t: 9}}
        stringers: none
        web-frames: none
      keelson:
        role: bottom-girder
        line: [[0, 3.4], [0, 4.0]]
        t: 10
        tight: false
        flange: {width: 120, t: 12, tripping-brackets: 0.6}
      side-keelson: &side-keelson
        {role: bottom-girder, line: [[1.7, 3.7], [1.7, 4.0]], t: 9, tight: false, flange: {width: 120, t: 12, tripping-brackets: 0.6}}
      upper-deck: {role: strength-deck, line: [[0, 8.2], [6.4, 8.2]], t: 9, longitudinals: *deck-longitudinals}

  engine-room:
    x: "#22"
    spaces:
      engine-room: [3.0, 3.0]
      factory: [3.0, 7.0]
    floors: {t: 12, spacing: 0.6, depth: 1.1, flange: {width: 160, t: 14, tripping-brackets: 1.8}}
    bulwark: *bulwark
    bilge-keel: none
    panels:
      bottom:
        role: bottom
        line: [[0, 0], [4.4, 0.3]]
        strakes:
          keel: {role: keel, width: 0.7, t: 12}
          outer: {t: 10}
      bilge: {role: bilge, line: [[4.4, 0.3], [6.6, 2.3]], radius: 2.3, t: 11}
      side:
        role: side
        line: [[6.6, 2.3], [6.6, 5.8]]
        t: 11
        frames: {profile: HP240x10, intermediate: HP240x10, span: 4.2, ends: *brackets, tripping-brackets: *tripping}
        stringers: none
        web-frames: {profile: T550x10/160x14, spacing: 2.4, span: 4.2, ends: bracketed}
      tween-side:
        role: side
        line: [[6.6, 5.8], [6.6, 8.2]]
        strakes: *tween-strakes
        frames: *tween-frames
        stringers: none
        web-frames: none
      keelson:
        role: bottom-girder
        line: [[0, 0], [0, 1.1]]
        t: 11
        tight: false
        flange: {width: 200, t: 16, tripping-brackets: 0.6}
      engine-girder: {<<: *side-keelson, line: [[1.1, 0.075], [1.1, 1.1]], t: 20, flange: {width: 300, t: 30, tripping-brackets: 0.6}}
      outer-keelson: {<<: *side-keelson, line: [[3.58, 0.244], [3.58, 1.1]]}
      factory-deck: {role: deck, line: [[0, 5.8], [6.6, 5.8]], t: 8, frames: *beams}
      upper-deck: {role: strength-deck, line: [[0, 8.2], [6.6, 8.2]], t: 9, longitudinals: *deck-longitudinals}

  deep-tank:
    x: "#84"
    spaces:
      deep-tank: [1.0, 3.0]
      cabins: [2.0, 7.0]
    floors: {t: 12, spacing: 0.6, depth: 1.1, flange: {width: 120, t: 12, tripping-brackets: 1.6}}
    bulwark: none
    bilge-keel: none
    panels:
      bottom: {role: bottom, line: [[0, 0], [1.6, 0.3]], strakes: {keel: {role: keel, t: 12}}}
      side:
        role: side
        line: [[1.6, 0.3], [3.0, 2.0], [4.4, 5.8]]
        t: 11
        frames: {profile: HP280x11, span: 4.8, ends: *brackets, tripping-brackets: *tripping}
        stringers: none
        web-frames: none
      tween-side:
        role: side
        line: [[4.4, 5.8], [5.8, 8.2]]
        strakes: *tween-strakes
        frames: *tween-frames
        stringers: none
        web-frames: none
      keelson:
        role: bottom-girder
        line: [[0, 0], [0, 1.1]]
        t: 11
        tight: false
        flange: {width: 120, t: 12, tripping-brackets: 0.6}
      tank-top: {role: deck, line: [[0, 5.8], [4.4, 5.8]], t: 8, frames: {profile: HP140x8, span: 2.2, ends: bracketed}}
      upper-deck: {role: strength-deck, line: [[0, 8.2], [5.8, 8.2]], t: 8, frames: *beams}

  fore-peak:
    x: "#98"
    waterline-angle: 24       # degrees from the centre plane, for the impact of waves
    spaces:
      fore-peak: [0.3, 3.0]
      bosun-store: [1.0, 7.0]
    floors: {t: 13, spacing: 0.6, depth: 1.4, flange: {width: 100, t: 13, tripping-brackets: 1.0}}
    bulwark: none
    bilge-keel: none
    panels:
      bottom: {role: bottom, line: [[0, 0], [0.4, 0.3]], strakes: {keel: {role: keel, t: 13}}}
      side:
        role: side
        line: [[0.4, 0.3], [1.3, 5.8]]
        t: 11
        frames: {profile: HP160x8, ends: bracketed, tripping-brackets: {spacing: 0.7, t: 8}}
        stringers: {profile: T400x9/100x10, heights: [2.8, 4.3], kind: supporting, span: 2.4, ends: bracketed}
        panting-beams: {profile: L150x150x15, spacing: 1.2}
        web-frames: none
      tween-side:
        role: side
        line: [[1.3, 5.8], [2.8, 8.2]]
        t: 10
        frames: {profile: HP160x8, ends: bracketed, tripping-brackets: {spacing: 1.4, t: 8}}
        stringers: none
        web-frames: none
      keelson:
        role: bottom-girder
        line: [[0, 0], [0, 1.4]]
        t: 11
        tight: false
        flange: {width: 100, t: 12, tripping-brackets: 0.6}
      peak-top: {role: deck, line: [[0, 5.8], [1.3, 5.8]], t: 9, frames: {profile: HP160x8, span: 2.6, ends: bracketed}}
      upper-deck: {role: strength-deck, line: [[0, 8.2], [2.8, 8.2]], t: 8, frames: *beams}

bulkheads:                    # one entry for each height between decks; the spaces that end there load it
  aft-peak:
    x: "#8"
    bottom: 3.4
    top: 5.8
    t: 7
    stiffeners: {profile: HP120x7, spacing: 0.6, ends: bracketed}
    side-stiffeners: &light-side {profile: HP100x7, spacing: 0.6}
  factory-aft:
    x: "#8"
    <<: &tween-bulkhead       # << takes in the keys of another mapping
      bottom: 5.8
      top: 8.2
      t: 7
      stiffeners: {profile: HP100x7, spacing: 0.6, ends: bracketed}
      side-stiffeners: *light-side
  tank-aft: {x: "#35", bottom: 0, top: 1.1, t: 9, stiffeners: {profile: HP100x8, spacing: 0.6, ends: welded}}
  engine-front:
    x: "#35"
    bottom: 1.1
    top: 5.8
    t: 8
    stiffeners: {profile: HP200x9, spacing: 0.6, ends: bracketed}
    side-stiffeners: {profile: HP160x7, spacing: 0.6}
  tank-front: {x: "#80", bottom: 0, top: 1.1, t: 9, stiffeners: {profile: HP120x8, spacing: 0.6, ends: welded}}
  hold-front:
    x: "#80"
    bottom: 1.1
    top: 5.8
    t: 8
    stiffeners: {profile: HP280x11, spacing: 0.6, ends: bracketed}
  factory-front: {x: "#80", <<: *tween-bulkhead}
  collision:
    x: "#96"
    role: collision
    bottom: 1.1
    top: 5.8
    t: 10
    stiffeners: {profile: HP200x9, spacing: 0.6, span: 2.4, ends: bracketed}   # a stringer halves the span
  collision-upper: {x: "#96", role: collision, <<: *tween-bulkhead, t: 8.5}

seatings:
  main-engine:
    machine: medium-speed-engine
    from: "#18"
    to: "#28"
    power: 1800               # kW
    top-plate: 30
    web: 20
    brackets: 16
    on-girders: {floor-depth: 0.7}

stern-ramp:
  lower-end: [-2.0, 5.2]      # [x, z]
  upper-end: [4.8, 8.2]
  breadth: 3.4
  trawling: bottom
  carrier: none               # the trawl is dragged up
  rope-pull: 120              # kN
  chafing-protection: devices
  corners: {radius: 300}
  plating:
    lower-rounding: {t: 20, length: 3.6}
    middle: {t: 16}
    upper-rounding: {t: 16, length: 2.0}
    overhang: {t: 22, length: 1.2}
  longitudinals: {profile: HP140x8, spacing: 0.55, ends: continuous}
  transverses: {profile: T350x9/120x12, spacing: 1.8, ends: bracketed}
  walls:
    t: 10
    stiffeners: {profile: HP160x8, spacing: 0.6, span: 3.0, ends: bracketed}
    lower-strake: {t: 16, width: 1.5}
    end-strake: {t: 16, length: 1.8}
    rounding: {t: 22, width: 0.8}
    end-bar: {diameter: 76, distance: 0.15}
    recesses: {t: 10}
  transom: {t: 10, bars: 76}
