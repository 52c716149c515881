# A 180 m bulk carrier of 1994 at a survey: the bulkhead and the double bottom of its first hold, from gauged thicknesses.
# Illustrative: no such ship has been built, and its readings are made up. It shows what the supplement needs and little more,
# so its result lists the data that the rules for new ships would need.
format: 1

ship:
  name: Bulk carrier of 1994, 180 m
  type: bulk-carrier
  rule-length: 178.0
  length-bp: 181.0
  load-line-length: 182.0
  breadth: 28.0
  depth: 15.2
  draught: 10.8
  block-coefficient: 0.81
  speed: 14.0
  frame-spacing: 0.8
  steel: AH32

in-service:
  gaugings: bulk-carrier-gaugings.csv

bulk-carrier:
  contract-date: 1993-02-15
  keel-date: 1994-03-01
  deadweight: 38000
  freeboard: type-b
  cargoes:
    ore: {density: 3.0, angle-of-repose: 35, permeability: 0.3}
  conditions:                   # t, from the loading manual
    homogeneous:
      masses: {hold-1: 6200, hold-2: 7800, hold-3: 7600, hold-4: 7600, hold-5: 7200}
      deadweight: 38000
    alternate:
      masses: {hold-1: 8200, hold-2: 1000, hold-3: 13200, hold-4: 1000, hold-5: 13000}
      deadweight: 38000
  holds:
    hold-1: {between-openings: 14.4, girder-openings: 600, partial-girders: none}
  bulkheads:
    bulkhead-1-2:
      lower-stool: {top-width: 1.0, base-width: 2.4}
      upper-stool: {rectangular: true}
      web-brackets: false
      shedders: {height: 0.9, t: 14, slope: 45, in-line: true}
      gussets: none

spaces:
  hold-5: &heavy {kind: bulk-cargo, from: 36.8, to: 64.0, density: 1.5, volume: 9000}
  hold-4: {kind: bulk-cargo, from: 64.0, to: 91.2, density: 1.0, volume: 9200}
  hold-3: {<<: *heavy, from: 91.2, to: 118.4}
  hold-2: {kind: bulk-cargo, from: 118.4, to: 145.6, density: 1.0, volume: 9200}
  hold-1: {kind: bulk-cargo, from: 145.6, to: 170.4, density: 1.2, volume: 7200}
  bottom: &tanks {kind: ballast, from: 36.8, to: 170.4, air-pipe: 16.0, partly-filled: false}
  topside: *tanks

sections:
  hold-2-frame: &section
    x: 132.0
    spaces: {hold-2: [3, 7], bottom: [3, 0.8], topside: [13, 14]}
    floors: {t: 14, steel: A, spacing: 2.4, stiffeners: {spacing: 0.8}, holes: {width: 800, height: 600, distance: 900}}
    panels:
      bottom:
        role: bottom
        line: [[0, 0], [12.2, 0]]
        strakes: {keel: {role: keel, width: 0.9, t: 19}, outer: {t: 17}}
      bilge: {role: bilge, line: [[12.2, 0], [14, 1.8]], radius: 1.8, t: 19, steel: DH32}
      side:
        role: side
        line: [[14, 1.8], [14, 15.2]]
        strakes: {lower: {width: 11.5, t: 18, steel: DH32}, sheer: {role: sheer, t: 22, steel: EH36}}
      inner-bottom:
        role: inner-bottom
        line: [[0, 1.8], [9.6, 1.8]]
        t: 21
        longitudinals:
          - &group {profile: HP370x13, first: 0.8, spacing: 0.8, count: 3, ends: continuous}
          - {<<: *group, first: 4.0}
          - {<<: *group, first: 7.2}
      centre-girder: &girder
        role: bottom-girder
        line: [[0, 0], [0, 1.8]]
        t: 17
        longitudinals: {profile: HP200x11, first: 0.6, spacing: 0.6, count: 2, ends: continuous}
      inner-girder: {<<: *girder, line: [[3.2, 0], [3.2, 1.8]], t: 15, tight: false}
      outer-girder: {<<: *girder, line: [[6.4, 0], [6.4, 1.8]], t: 15, tight: false}
      hopper-girder: {<<: *girder, line: [[9.6, 0], [9.6, 1.8]], t: 15, tight: false}
      hopper: {role: hopper, line: [[9.6, 1.8], [14, 5.6]], t: 18}
      topside: {role: topside, line: [[14, 10.8], [7, 14.4], [7, 15.2]], t: 18, steel: DH36}
      hatch: {role: opening, line: [[0, 15.2], [7, 15.2]]}
      deck: {role: strength-deck, line: [[7, 15.2], [14, 15.2]], t: 28, steel: EH36}
  hold-1-frame: {<<: *section, x: 150.0, spaces: {hold-1: [3, 7], bottom: [3, 0.8], topside: [13, 14]}}
  hold-3-frame: {<<: *section, x: 104.0, spaces: {hold-3: [3, 7], bottom: [3, 0.8], topside: [13, 14]}}
  hold-4-frame: {<<: *section, x: 78.0, spaces: {hold-4: [3, 7], bottom: [3, 0.8], topside: [13, 14]}}
  hold-5-frame: {<<: *section, x: 50.0, spaces: {hold-5: [3, 7], bottom: [3, 0.8], topside: [13, 14]}}

bulkheads:
  stool-1-2:
    x: 145.6
    bottom: 1.8
    top: 4.5
    t: 17
    stiffeners: {profile: HP280x12, spacing: 0.8, ends: {arm: 0.7, depth: 0.7, t: 13, flange: 80, joint: welded-in-line}}
  bulkhead-1-2:
    x: 145.6
    bottom: 4.5
    top: 13.4
    strakes: {lower: {width: 3.0, t: 15}, upper: {t: 13}}
    corrugations: {flange: 0.8, web: 0.98, depth: 0.9, fixed-ends: true, side-strip: 2.3}
