# yaml-language-server: $schema=../../docs/experiment.schema.json
# In a checkout, build the template plugin first: mvn install -Dquick -DskipTests && mvn -f plugins/template package
version: 1
title: A meadow from a plugin
description: Words of three bits, with xor as + and and as *, form a meadow that is no field.

# The jar where the template's build leaves it, or in an installation's plugin folder.
plugins: ['../../plugins/**/bits-plugin.jar']
meadows:
  words: {provider: bits, width: 3}

steps:
  - command: laws
    meadows: words
    expect: {axioms: {Md: holds, inverse law: fails}}

  - name: or
    command: run
    programs: {text: x + y + x*y}
    in: words
    cases:
      - {input: [100, 010], expect: {value: 110}}
      - {input: [011, 001], expect: {value: 011}}

  - command: prove
    over: words
    cases:
      - {claims: [x*x = x, 1/x = x, x + x = 0], expect: {verdict: holds}}
      - {claims: x != 0 => x/x = 1, expect: {verdict: fails}}

  - command: total
    programs: ../inverse-law.pga
    cases:
      - {over: fields, expect: {verdict: total}}
      - {over: words, expect: {verdict: partial}}
