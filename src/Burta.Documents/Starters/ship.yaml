# A ship file to start from. Replace the numbers with your own, and run: burta check FILE
# The report names each key that a clause still waits for. Write 'none' for what is not fitted.
#
# Lengths in m; thicknesses and profiles in mm. x runs forward from the aft perpendicular,
# y to port from the centre plane, z up from the base line. "#20" is the x of frame 20.
format: 1

ship:
  name: My ship
  type: fishing               # or fish-factory, general-cargo, tanker, tug, ...
  rule-length: 45.0
  breadth: 10.0
  depth: 5.0
  draught: 4.0
  block-coefficient: 0.58
  # The rest may wait until it is known.
  ballast-draught: 2.9
  displacement: 1070          # t
  speed: 12                   # kn
  frame-spacing: 0.55
  steel: A                    # A, B, D, E, AH32, DH36, EH40, ...

mooring-at-sea:               # asks for Publication 20/P; remove it if the ship never moors at sea
  sea-state: 4                # 4, 5 or 6
  trawling-side: false

spaces:
  double-bottom: {kind: ballast, from: "#30", to: "#55", air-pipe: 5.8}   # z of the pipe's top
  hold: {kind: dry-cargo, from: "#30", to: "#55", salt: false}

sections:
  midship:                    # the port half; the starboard half mirrors it
    x: 22.5
    spaces:                   # one point [y, z] inside each
      double-bottom: [1.0, 0.4]
      hold: [2.0, 3.0]
    floors: {t: 9, spacing: 0.55}
    panels:                   # plating along a line of points [y, z]; panels join wherever they touch
      bottom:
        role: bottom
        line: [[0, 0], [4.1, 0]]
        strakes:              # in the order of the line; the last takes what is left
          keel: {role: keel, width: 0.6, t: 11}
          outer: {t: 9}
      bilge: {role: bilge, line: [[4.1, 0], [5.0, 0.9]], radius: 0.9, t: 9}
      side:
        role: side
        line: [[5.0, 0.9], [5.0, 5.0]]
        strakes:
          lower: {width: 3.0, t: 9}
          sheer: {role: sheer, t: 10}
        frames:               # profiles: HP200x9, FB100x10, L150x90x10, T400x10/150x15
          profile: HP200x9
          intermediate: HP200x10
          ends: bracketed
      inner-bottom: {role: inner-bottom, line: [[0, 0.9], [5.0, 0.9]], t: 9}
      centre-girder: {role: bottom-girder, line: [[0, 0], [0, 0.9]], t: 10}
      side-girder: {role: bottom-girder, line: [[2.5, 0], [2.5, 0.9]], t: 9, tight: false}
      deck:
        role: strength-deck
        line: [[0, 5.0], [5.0, 5.0]]
        t: 8
        frames: {profile: HP120x7, span: 2.5}
