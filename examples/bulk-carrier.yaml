# A 152 m self-unloading bulk carrier with single sides and five holds, for heavy cargo in alternate holds.
# Illustrative: no such ship has been built, and the values marked "made up" stand for other calculations.
# It has no sections through the engine room and the peaks, so its result lists the data that they need.
format: 1

ship:
  name: Bulk carrier, 152 m
  type: bulk-carrier
  notations: hc-alt
  rule-length: 152.0
  length-bp: 155.0
  load-line-length: 155.8
  breadth: 24.0
  depth: 13.5
  draught: 9.3
  ballast-draught: 4.6
  heavy-weather-draught: 4.4    # at the forward perpendicular
  block-coefficient: 0.8
  displacement: 28600
  speed: 14.0
  frame-spacing:
    - {from: -6, to: 12, spacing: 0.6}
    - {from: 12, to: 186, spacing: 0.8}
    - {from: 186, to: 204, spacing: 0.6}
  steel: AH32

offsets: bulk-carrier-offsets.csv

bulk-carrier:
  kind: self-unloading          # an ordinary one of this length follows the Common Structural Rules
  watertight-unloader: true
  freeboard: type-b
  propeller-axis: 2.8
  breakwater: {height: 0.8, distance: 3.0}
  flooded-buckling-utilisation: 0.95    # by the Common Structural Rules; made up
  cargoes:
    ore: {density: 3.0, angle-of-repose: 35, permeability: 0.3}
    coal: {density: 0.85, angle-of-repose: 30, permeability: 0.3}
    coils: {kind: steel-products, density: 7.85}
  conditions:                   # the masses come from the loading conditions of the same names
    coal-departure: {cargo: coal}
    coal-arrival: {cargo: coal}
    ore-departure: {cargo: ore}
    ore-arrival: {cargo: ore}
    coils: {cargo: coils}
    light-ballast: {ballast: light}
    heavy-ballast: {ballast: heavy}
  holds:
    hold-1: &hold-data
      between-openings: 14.4
      girder-openings: 600
      partial-girders: none
      frame-welds: {ends: 7.5, middle: 6}
    hold-2: *hold-data
    hold-3: {<<: *hold-data, ballast-hold: true}
    hold-4: *hold-data
    hold-5: *hold-data
  bulkheads:
    bulkhead-1-2: &stools
      lower-stool: {top-width: 1.0, base-width: 2.4, t: 19, projection: 25}
      upper-stool: {rectangular: true, t: 15}
      web-brackets: false
      shedders: {height: 0.9, t: 15, slope: 45, in-line: true}
      gussets: none
    bulkhead-2-3: *stools
    bulkhead-3-4: *stools
    bulkhead-4-5: *stools

loading:
  lightship:                    # t; made up
    hull-aft: {mass: 800, from: -3.5, to: "#36", x: 14.5}
    hull-amidships: {mass: 4300, from: "#36", to: "#186"}
    hull-forward: {mass: 350, from: "#186", to: 159, x: 151}
    machinery: {mass: 750, from: "#12", to: "#36"}
    deckhouse: {mass: 300, from: "#8", to: "#32"}
  conditions:
    coal-departure:
      kind: laden-departure
      masses:
        <<: &coal {hold-5: 4700, hold-4: 4600, hold-3: 4500, hold-2: 4300, hold-1: 3200}
        bunkers: &full {mass: 750, from: "#12", to: "#36"}
    coal-arrival:
      kind: laden-arrival
      masses: {<<: *coal, bunkers: &low {mass: 75, from: "#12", to: "#36"}}
    ore-departure:
      kind: laden-departure
      masses: {<<: &ore {hold-5: 7400, hold-3: 7700, hold-1: 5800}, bunkers: *full}
    ore-arrival:
      kind: laden-arrival
      masses: {<<: *ore, bunkers: *low}
    coils:
      kind: laden-departure
      masses: {<<: *coal, bunkers: *full}
    light-ballast:
      kind: ballast-arrival
      masses:
        <<: &ballast
          bottom-5: &filled {filling: 100}
          bottom-4: *filled
          bottom-3: *filled
          bottom-2: *filled
          bottom-1: *filled
          topside-5: *filled
          topside-4: *filled
          topside-3: *filled
          topside-2: *filled
          topside-1: *filled
          aft-peak: *filled
          fore-peak: *filled
        bunkers: *low
    heavy-ballast:
      kind: ballast-departure
      masses: {<<: *ballast, hold-3: 6300, bunkers: *full}

spaces:
  aft-peak: {kind: ballast, peak: true, from: -3.5, to: "#12", volume: 420, air-pipe: 14.3, partly-filled: false}
  engine-room: {kind: machinery, from: "#12", to: "#36"}
  hold-5: &heavy-hold           # the density includes what Hull 16.4.3.2 adds
    {kind: bulk-cargo, from: "#36", to: "#66", cargo: heavy, density: 1.5, stowage: {mass: 7700, volume: 6150}, csr-corrosion: 2.4}
  hold-4: &light-hold
    {kind: bulk-cargo, from: "#66", to: "#96", density: 1.2, stowage: {mass: 6150, volume: 6150}, csr-corrosion: 2.4}
  hold-3: {<<: *heavy-hold, from: "#96", to: "#126"}
  hold-2: {<<: *light-hold, from: "#126", to: "#156"}
  hold-1: {<<: *heavy-hold, from: "#156", to: "#186", stowage: {mass: 6000, volume: 4800}}
  bottom-5: &tank {kind: ballast, from: "#36", to: "#66", air-pipe: 14.3, partly-filled: false}
  bottom-4: {<<: *tank, from: "#66", to: "#96"}
  bottom-3: {<<: *tank, from: "#96", to: "#126"}
  bottom-2: {<<: *tank, from: "#126", to: "#156"}
  bottom-1: {<<: *tank, from: "#156", to: "#186", volume: 850, full-in-heavy-weather: true}
  topside-5: *tank
  topside-4: {<<: *tank, from: "#66", to: "#96"}
  topside-3: {<<: *tank, from: "#96", to: "#126"}
  topside-2: {<<: *tank, from: "#126", to: "#156"}
  topside-1: {<<: *tank, from: "#156", to: "#186", volume: 450}
  fore-peak: {kind: ballast, peak: true, from: "#186", to: 155.0, volume: 500, air-pipe: 16.9, partly-filled: false}

sections:
  midship: &section
    x: "#111"
    buckling-utilisation: 0.9   # by the Common Structural Rules, as in each section; made up
    spaces: {hold-3: [3, 6], bottom-3: [3, 0.8], topside-3: [11, 12.5]}
    floors: &floors
      t: 14
      spacing: 2.4
      stiffeners: {spacing: 0.8}
      holes: {width: 800, height: 600, distance: 900}
      brackets: {t: 15, flange: 100, spacing: 0.8, margin-spacing: 0.8}
      stresses: {normal: 150, shear: 95}    # MPa; made up
    bulwark: none
    bilge-keel: none
    panels: &panels
      bottom: &bottom
        role: bottom
        line: [[0, 0], [10.4, 0]]
        strakes: {keel: {role: keel, width: 0.9, t: 17}, outer: {t: 16}}
        longitudinals:
          - &bottom-group {profile: HP280x11, first: 0.8, spacing: 0.8, count: 3, ends: continuous, connection: {web: 60, flange: 20}}
          - {<<: *bottom-group, first: 4.0}
          - {<<: *bottom-group, first: 7.2, count: 2}
          - {<<: *bottom-group, first: 9.6, count: 2}
      bilge: &bilge {role: bilge, line: [[10.4, 0], [12, 1.6]], radius: 1.6, t: 17, steel: DH32}
      lower-side:
        role: side
        line: [[12, 1.6], [12, 4.8]]
        t: 16
        steel: DH32
        longitudinals: {profile: HP280x11, first: 0.8, spacing: 0.8, count: 3, ends: continuous}
        web-frames: &webs
          profile: T1100x15/200x16
          spacing: 2.4
          ends: continuous
          holes: none
          web-stiffeners: {spacing: 0.8, t: 12}
          tripping-brackets: {spacing: 1.6, t: 15, base: 550, edge-area: 13, welded-to-flange: true}
      side: &side
        role: side
        line: [[12, 4.8], [12, 9.6]]
        strakes: {lower: {width: 2.4, t: 18, steel: DH32}, upper: {t: 18}}
        frames: &frames
          profile: T340x12/150x16
          steel: DH32
          ends:
            lower: {arm: 0.8, depth: 0.7, t: 14, flange: 150, radius: 600, joint: welded-in-line}
            upper: {arm: 0.8, depth: 0.7, t: 12, flange: 150, radius: 600, joint: welded-in-line}
          tripping-brackets: {spacing: 2.4, t: 10}
        stringers: none
        web-frames: none
      upper-side:
        role: side
        line: [[12, 9.6], [12, 13.5]]
        strakes: {lower: {width: 2.1, t: 16}, sheer: {role: sheer, t: 20, steel: EH36}}
        longitudinals: {profile: HP240x11, steel: AH36, first: 0.78, spacing: 0.78, count: 4, ends: continuous}
        web-frames: &upper-webs {<<: *webs, profile: T750x13/200x16}
      inner-bottom:
        role: inner-bottom
        line: [[0, 1.6], [8.8, 1.6]]
        t: 19
        longitudinals:
          - &top-group {profile: HP320x12, first: 0.8, spacing: 0.8, count: 3, ends: continuous}
          - {<<: *top-group, first: 4.0}
          - {<<: *top-group, first: 7.2, count: 2}
      centre-girder: &girder
        {role: bottom-girder, line: [[0, 0], [0, 1.6]], t: 16, frames: {profile: HP180x10, ends: welded}}
      inner-girder: {<<: *girder, line: [[3.2, 0], [3.2, 1.6]], tight: false}
      outer-girder: {<<: *girder, line: [[6.4, 0], [6.4, 1.6]], tight: false}
      hopper-girder: {<<: *girder, line: [[8.8, 0], [8.8, 1.6]], tight: false}
      hopper:
        role: hopper
        line: [[8.8, 1.6], [12, 4.8]]
        strakes: {lower: {width: 2.2, t: 19}, upper: {t: 16}}
        longitudinals: {profile: HP300x11, first: 0.75, spacing: 0.75, count: 5, ends: continuous}
        web-frames: *webs
      topside:
        role: topside
        line: [[12, 9.6], [6, 12.7], [6, 13.5]]
        t: 16
        steel: DH36
        longitudinals: {profile: HP240x11, first: 0.75, spacing: 0.75, count: 8, ends: continuous}
        web-frames: {<<: *upper-webs, profile: T1050x13/120x13}
      hatch: {role: opening, line: [[0, 13.5], [6, 13.5]]}
      deck:
        role: strength-deck
        line: [[6, 13.5], [12, 13.5]]
        steel: EH36
        strakes: {inner: {width: 4.0, t: 22}, stringer: {role: deck-stringer, t: 22}}
        longitudinals: {profile: HP260x12, first: 0.75, spacing: 0.75, count: 7, ends: continuous}
        web-frames: *upper-webs

  hold-5-frame: {<<: *section, x: "#51", spaces: {hold-5: [3, 6], bottom-5: [3, 0.8], topside-5: [11, 12.5]}}
  hold-4-frame: {<<: *section, x: "#81", spaces: {hold-4: [3, 6], bottom-4: [3, 0.8], topside-4: [11, 12.5]}}
  hold-2-frame: {<<: *section, x: "#130", spaces: {hold-2: [3, 6], bottom-2: [3, 0.8], topside-2: [11, 12.5]}}
  hold-1-frame:
    <<: *section
    x: "#162"
    spaces: {hold-1: [3, 6], bottom-1: [3, 0.8], topside-1: [11, 12.5]}
    floors: {<<: *floors, t: 19, spacing: 0.8, brackets: none}    # at every frame, against slamming
    panels:
      <<: *panels
      bottom: {<<: *bottom, strakes: {keel: {role: keel, width: 0.9, t: 20}, outer: {t: 20}}}
      bilge: {<<: *bilge, t: 20}
      side:
        <<: *side
        frames:
          <<: *frames
          profile: T380x14/150x16
          ends:
            lower: {arm: 0.8, depth: 0.75, t: 16, flange: 150, radius: 600, joint: welded-in-line}
            upper: {arm: 0.8, depth: 0.75, t: 14, flange: 150, radius: 600, joint: welded-in-line}

bulkheads:                      # a stool's side is a bulkhead of its own, at the x of its corrugations
  engine-front: &plane
    x: "#36"
    bottom: 0
    top: 13.5
    t: 15
    stiffeners: {profile: HP320x12, spacing: 0.8, ends: &brackets {arm: 0.7, depth: 0.7, t: 13, flange: 80, joint: welded-in-line}}
    stringers:
      profile: T1200x15/350x25
      heights: [1.6, 5.5, 9.5]
      span: 6.4
      ends: continuous
      holes: none
      web-stiffeners: {spacing: 0.8, t: 12}
      tripping-brackets: {spacing: 2.4, t: 15, base: 600, edge-area: 14, welded-to-flange: true}
    carries-deck: none
  floor-4-5: &tight-floor
    {x: "#66", bottom: 0, top: 1.6, t: 15, stiffeners: {profile: HP200x10, spacing: 0.8, ends: welded}, carries-deck: none}
  stool-4-5: &stool
    {x: "#66", bottom: 1.6, top: 4.3, t: 19, stiffeners: {profile: HP260x11, spacing: 0.8, ends: *brackets}, carries-deck: none}
  bulkhead-4-5: &corrugated
    x: "#66"
    bottom: 4.3
    top: 11.7
    strakes: {lower: {width: 2.5, t: 17}, middle: {width: 3.0, t: 15}, upper: {t: 14}}
    corrugations: {flange: 0.8, web: 0.98, depth: 0.9, fixed-ends: true, side-strip: 2.0}
    carries-deck: none
  box-4-5: &box
    {x: "#66", bottom: 11.7, top: 13.5, t: 13, stiffeners: {profile: HP180x11, spacing: 0.8, ends: *brackets}, carries-deck: none}
  floor-3-4: {<<: *tight-floor, x: "#96"}
  stool-3-4: {<<: *stool, x: "#96"}
  bulkhead-3-4: {<<: *corrugated, x: "#96"}
  box-3-4: {<<: *box, x: "#96"}
  floor-2-3: {<<: *tight-floor, x: "#126"}
  stool-2-3: {<<: *stool, x: "#126"}
  bulkhead-2-3: {<<: *corrugated, x: "#126"}
  box-2-3: {<<: *box, x: "#126"}
  floor-1-2: {<<: *tight-floor, x: "#156"}
  stool-1-2: {<<: *stool, x: "#156"}
  bulkhead-1-2: {<<: *corrugated, x: "#156"}
  box-1-2: {<<: *box, x: "#156"}
  collision: {<<: *plane, x: "#186", role: collision}
  aft-peak-bulkhead: {<<: *plane, x: "#12"}

hatches:
  hatch-5: &hatch
    from: "#41"
    to: "#61"
    breadth: 12.0
    z: 13.5
    corner-radius: 0.9
    insert: {t: 28, steel: EH36, along: 1.4, across: 1.9, to-butt: 150}
    coaming: {height: 1.4, t: 14, stiffener: 0.25, stay-spacing: 1.6}
    cantilevers: none
  hatch-4: {<<: *hatch, from: "#71", to: "#91"}
  hatch-3: {<<: *hatch, from: "#101", to: "#121"}
  hatch-2: {<<: *hatch, from: "#131", to: "#151"}
  hatch-1: {<<: *hatch, from: "#161", to: "#180"}

superstructures:
  forecastle:
    from: "#186"
    to: 156.5
    height: 2.6
    breadth: 16.0
    web-spacing: 4.8
    aft: {t: 8, stiffeners: {profile: HP160x9, spacing: 0.8, ends: welded}}

deckhouses:
  first-tier: &house
    from: "#8"
    to: "#32"
    height: 2.8
    breadth: 18.0
    web-spacing: 5.6
    front: {t: 10, stiffeners: {profile: HP240x10, spacing: 0.8, ends: welded}, connection: 18}
    aft: &wall {t: 8, stiffeners: {profile: HP160x9, spacing: 0.8, ends: welded}}
    sides: *wall
  second-tier: {<<: *house, tier: 2, bottom: 16.3, from: "#12", front: {<<: *wall, connection: 10}}
  wheelhouse: {<<: *house, tier: 3, bottom: 19.1, from: "#20", breadth: 14.0, front: {<<: *wall, connection: 10}}

casings:
  engine: {in: accommodation, t: 6, stiffeners: {profile: FB90x7, spacing: 0.7, span: 2.8}}

bottom:
  bar-keel: none
  wells:
    hold-3: {x: "#98", bottom: 0.8, t: 20}
  sea-chests: none
  steps: none
  fuel-manholes: none

stem:
  t: 20
  bracket-spacing: 0.9
  upper-bracket-spacing: 1.2
  bracket-t: 16
  bulb: {length: 4.8, t: 20, platform-spacing: 1.8, wash-bulkhead: true}

stern:
  rudder-force: 620             # kN; made up
  boss: {t: 110, shaft: 430}
  post: {cast: true, yield-stress: 235, length: 560, width: 420, t: 40, t2: 50}
  sole-piece: none
  horn: none                    # a spade rudder
  trunk: none
  nozzle: none
  propeller: {diameter: 5.0, blades: 4, clearance-a: 0.8, clearance-b: 1.5, clearance-c: 1.2}

details:
  seams: {butts: 200, butt-to-fillet: 100, short-butt-to-fillet: 50, angle: 60, to-girders: 150, erection-to-girders: 250}
  taper: 4
  misalignment: 2
  stiffener-end-gap: 25
  frame-foot-gap: 25
  laps: {overlap: 100, t: 13, throat: 6}
  drain-holes: {height: 25, length: 75, radius: 25}
  snipes: {gap: 25, nose: 15, web-taper: 2, flange-taper: 3, flange-nose: 2}
  bracket-flanges: {taper: 3, nose: 10, butt-distance: 150, angle: 30}
  scallops: {height: 25, radius: 25, to-ends: 800, to-brackets: 400}
  collars: {t: 19}

welds:
  bottom:
    joint: [centre-girder-or-margin, tight-floor-or-girder, floor-forward-or-machinery, floor-elsewhere]
    type: double-continuous
    members: [midship/centre-girder, midship/inner-girder]
    throat: 7
  stiffeners:
    joint: [side-frame-special-region, side-frame-elsewhere, deck-beam, bulkhead-stiffener]
    type: double-continuous
    members: [hold-1-frame/side/frames, midship/deck/longitudinals, engine-front/stiffeners]
    throat: 6
  boundaries:
    joint: [tank-bulkhead-boundary, superstructure-wall-to-deck]
    type: double-continuous
    members: collision
    throat: 7
  webs:
    joint: [deck-girder-to-plating, bulkhead-girder, girder-end, framing-bracket]
    type: double-continuous
    t: 15
    corrosion: 1.5
    throat: 7
  penetrated: {joint: [stringer-plate-to-sheer-strake, coaming-at-hatch-corner], type: full-penetration}

openings: none
helideck: none
pillars: none
deck-girders: none
tunnels: none
