# A 50 m cargo catamaran for coastal service, with a double-skinned bridge between its hulls.
# Illustrative: no such ship has been built. It shows some parts alone, so its result lists the data that the rest needs.
format: 1

ship:
  name: Cargo catamaran, 50 m
  type: general-cargo
  service: area-ii
  rule-length: 50.0
  breadth: 16.0               # over both hulls
  depth: 6.6
  draught: 3.0
  ballast-draught: 2.2
  block-coefficient: 0.64     # of the hulls alone
  displacement: 984
  speed: 14.0
  frame-spacing: 0.5
  still-water-moments: {hogging: 9000, sagging: 4000}   # kNm, of both hulls; made up

spaces:
  stores: {kind: void, from: "#30", to: "#60"}
  fuel: {kind: fuel, from: "#45", to: "#52", air-pipe: 7.4}
  forward-void: {kind: void, from: "#60", to: "#100"}

sections:                     # half of one hull, about its own centre plane
  midship:
    x: "#50"
    spaces: {fuel: [1.0, 0.6], stores: [1.0, 3.0]}
    floors: {t: 8, spacing: 0.5}
    bulwark: none
    panels:
      bottom:
        role: bottom
        line: [[0, 0], [2.5, 0.45]]
        strakes: {keel: {role: keel, width: 0.55, t: 11}, outer: {t: 9}}
      side: &side
        role: side
        line: [[2.5, 0.45], [2.5, 6.6]]
        strakes: {lower: {width: 4.7, t: 8}, sheer: {role: sheer, t: 9}}
        frames: {profile: HP200x9, ends: continuous, tripping-brackets: {spacing: 1.3, t: 9}}
      tank-top: {role: inner-bottom, line: [[0, 1.0], [2.5, 1.0]], t: 8}
      centre-girder: {role: bottom-girder, line: [[0, 0], [0, 1.0]], t: 9, tight: false}
      lower-deck: &lower {role: deck, line: [[0, 3.9], [2.5, 3.9]], t: 7, frames: {profile: HP100x7, span: 2.5, ends: continuous}, tight: false}
      deck: &deck {role: strength-deck, line: [[0, 6.6], [2.5, 6.6]], t: 9, frames: {profile: HP120x7, span: 2.5, ends: continuous}}

  shoulder:
    x: "#78"
    waterline-angle: 6
    spaces: {forward-void: [0.8, 3.0]}
    floors: &floors {t: 11, spacing: 0.5, depth: 0.9, flange: {width: 120, t: 11, tripping-brackets: 1.5}}
    bulwark: none
    panels:
      bottom: {role: bottom, line: [[0, 0], [1.6, 0.9]], strakes: {keel: {role: keel, width: 0.55, t: 11}, outer: {t: 9}}}
      side: {<<: *side, line: [[1.6, 0.9], [2.5, 3.9], [2.5, 6.6]]}
      keelson: &keelson
        {role: bottom-girder, line: [[0, 0], [0, 0.9]], t: 9, tight: false, flange: {width: 120, t: 10, tripping-brackets: 0.5}}
      lower-deck: {<<: *lower, t: 8}
      deck: *deck

  bow:
    x: "#92"
    waterline-angle: 14
    spaces: {forward-void: [0.3, 3.0]}
    floors: *floors
    bulwark: none
    panels:
      bottom: {role: bottom, line: [[0, 0], [0.5, 0.9]], strakes: {keel: {role: keel, t: 11}}}
      side: {<<: *side, line: [[0.5, 0.9], [1.1, 3.9], [1.8, 6.6]]}
      keelson: *keelson
      lower-deck: {<<: *lower, line: [[0, 3.9], [1.1, 3.9]], t: 8}
      deck: {<<: *deck, line: [[0, 6.6], [1.8, 6.6]]}

catamaran:
  hull-breadth: 5.0
  least-forward-draught: 2.0
  transverse-moment: 6500     # kNm in still water; made up
  torsional-moment: 9000
  docking: {mass: 640, lever: 4.0}
  bridge:
    main:
      from: "#6"
      to: "#66"
      load: 1.5               # t/m2
      deck: &upper
        z: 6.6
        t: 8
        joint: {width: 1.0, t: 10, steel: B}
        stiffeners: {profile: HP140x7, ends: continuous}
      wet-deck: &wet
        z: 5.5
        t: 8
        joint: {width: 1.0, t: 10, steel: B}
        stiffeners: {profile: HP120x7, ends: continuous}
        connection: {flange: 6, web: 9}
      beams: {t: 9, spacing: 2.0, cut-outs: 400, stiffener-spacing: 0.6}
      girders: {t: 8, spacing: 2.0, stiffener-spacing: 0.5}
      brackets: &brackets {width: 0.35, t: 9, flanged: true}
    forward:
      from: "#66"
      to: "#82"
      deck: *upper
      wet-deck: {<<: *wet, z: 5.5, forward-z: 5.8}
      beams: {t: 9, spacing: 2.0, stiffener-spacing: 0.6}
      girders: {t: 8, spacing: 3.0, stiffener-spacing: 0.5}
      struts: HP120x7
      brackets: *brackets
  end-walls: {t: 9, steel: B}
  partitions:
    deckhouse-front: {t: 7, height: 2.6, opening: {width: 0.7, height: 1.2}, backed: true}
  stresses:                   # MPa, from an analysis of the whole ship; made up
    bending: {normal: 74, shear: 31, equivalent: 88}
    transverse-torsion: {normal: 112, shear: 66, equivalent: 149}
    longitudinal-torsion: {normal: 81, shear: 58, equivalent: 121}
    combined: {normal: 143, shear: 79, equivalent: 171}
    docking: {equivalent: 96}
