# yaml-language-server: $schema=../../docs/experiment.schema.json
version: 1
title: The examples of the paper
description: >
  Bergstra and Bethke, Straight-line instruction sequence completeness for total calculation on cancellation meadows.
  Where the paper is mistaken, the expectation is what its definitions give.

programs:
  chained-jumps: ../chained-jumps.pga
  jump-cycle: ../jump-cycle.pga
  pictured: ../pictured-thread.pga
  I1: ../reciprocal.pga
  I2: ../power.pga
  doubling: ../doubling.pga
  inverse-law: ../inverse-law.pga
  max-as-printed: ../max-as-printed.pga
  max: ../max.pga
  max-term: ../max.term

steps:
  - name: 2.1 second canonical form
    command: canon
    cases:
      - {programs: chained-jumps, expect: {program: '#4; a; (#2; b; +c)^w'}}
      - {programs: jump-cycle, expect: {program: '+a; #0; (+b; #0; -c; #0)^w'}}

  - name: 2.1 congruences
    description: A sequence and its second canonical form are structurally congruent, but not single-pass congruent.
    command: equiv
    programs: chained-jumps
    against: {text: '#4; a; (#2; b; +c)^w'}
    cases:
      - {level: structure, expect: {verdict: equivalent}}
      - {level: sequence, expect: {verdict: different}}

  - name: 2.2 the pictured thread
    description: The thread and its approximations. In that of depth 4 the inner action is d, where the paper has b.
    command: thread
    programs: pictured
    cases:
      - {expect: {states: 5}}
      - {depth: 0, expect: {equations: 'T0 = D'}}
      - {depth: 1, expect: {equations: 'T0 = a o D'}}
      - {depth: 2, expect: {equations: 'T0 = a o b o D'}}
      - {depth: 3, expect: {equations: 'T0 = a o (c o D <| b |> d o D)'}}
      - {depth: 4, expect: {equations: 'T0 = a o (c o b o D <| b |> (S <| d |> a o D))'}}

  - name: 2.3 meadows
    description: Q is a cancellation meadow; Z/6 is a meadow without the inverse law.
    command: laws
    cases:
      - {meadows: [Q, signed-Q], expect: {verdict: unrefuted}}
      - {meadows: Z/6, expect: {axioms: {Md: holds, inverse law: fails}}}

  - name: 2.3 inverses in Z/6
    description: Each element is its own inverse.
    command: run
    programs: {text: 1/x - x}
    in: Z/6
    inputs: exhaustive
    expect: {value: 0}

  - name: 2.3 derived identities
    command: prove
    over: meadows
    claims:
      - 1/0 = 0
      - 1/(-x) = -(1/x)
      - 1/(x*y) = (1/x)*(1/y)
      - 0*x = 0
      - x*(-y) = -(x*y)
      - -(-x) = x
    expect: {verdict: holds}

  - name: 2.3 cancellation
    description: The cancellation axiom and the two forms equivalent to it.
    command: prove
    claims:
      - x != 0, x*y = x*z => y = z
      - x != 0 => x/x = 1
      - x*y = 0, x != 0 => y = 0
    cases:
      - {over: fields, expect: {verdict: holds}}
      - {over: Z/6, expect: {verdict: fails}}

  - name: 3 I1 and I2 run
    description: I1 takes 8 steps. I2 takes 3n + 7 for the exponent n, and does not end for one that is no numeral.
    command: run
    cases:
      - {programs: I1, input: 3, expect: {value: 1/15, steps: 8}}
      - {programs: I1, inputs: [0, -2], expect: {value: 0, steps: 8}}
      - {programs: I2, input: [2, 10], expect: {value: 1024, steps: 37}}
      - {programs: I2, input: [1, 1/2], max-steps: 10000, expect: {outcome: unknown}}
      - {programs: I2, input: [1, g], in: GF(4), expect: {outcome: diverges}}

  - name: 3 what the sequences compute
    command: equiv
    cases:
      - {programs: I1, against: {text: 1/((x + 2)*x)}, over: meadows}
      - {programs: doubling, against: {text: 0*x}, over: char0}
    expect: {verdict: equivalent}

  - name: 3 totality
    description: >
      The paper calls its last sequence total on all cancellation meadows, but it is inactive in characteristic 2.
      The sequence inverse-law does separate them from Z/6.
    command: total
    cases:
      - {programs: I1, over: meadows, expect: {verdict: total, depth: 8}}
      - {programs: I2, over: Z/7, expect: {verdict: total}}
      - {programs: I2, over: fields, expect: {verdict: partial}}
      - {programs: doubling, over: fields, expect: {verdict: partial, witness: {meadow: Z/2, inputs: {x0: 1}}}}
      - {programs: doubling, over: [char0, char3], expect: {verdict: total}}
      - {programs: doubling, over: Z/6, expect: {verdict: partial, witness.inputs.x0: 3}}
      - {programs: inverse-law, over: fields, expect: {verdict: total}}
      - {programs: inverse-law, over: Z/6, expect: {verdict: partial}}

  - name: 4 and 5 straight-line sequences
    description: The paper's construction needs at most 5 auxiliary variables, and 8 with the sign function.
    command: straighten
    prove: true
    expect: {verdict: total, proved: true}
    cases:
      - {name: paper, strategy: paper, programs: [I1, inverse-law], expect: {registers: {at-most: 5}}}
      - {name: paper, strategy: paper, programs: max, registers: 8, expect: {registers: {at-most: 8}}}
      - {name: default, programs: [I1, inverse-law, max], expect: {registers: {at-most: 5}}}

  - name: 5 consequences of the laws of sign
    command: prove
    claims:
      - s(0) = 0
      - s(1) = 1
      - s(x) = s(y) => s(x + y) = s(x)
      - s(x^2) = x/x
      - s(x^3) = s(x)
      - (x/x)*s(x) = s(x)
      - 1/s(x) = s(x)
      - s(x)*(1 - s(x))*(1 + s(x)) = 0
    expect: {verdict: holds, theory: ordered}

  - name: 5 the maximum
    description: As printed, the sequence ignores the reply of its test and computes max(x0, 0).
    command: equiv
    cases:
      - {programs: [max, max-term], against: {text: 'max(x0, x1)'}, expect: {verdict: equivalent}}
      - {programs: max-as-printed, against: max-term, expect: {verdict: different}}
      - {programs: max-as-printed, against: {text: 'max(x0, 0)'}, expect: {verdict: equivalent}}
