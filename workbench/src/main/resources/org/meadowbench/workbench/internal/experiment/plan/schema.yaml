# The fixed part of the JSON Schema; Schema.java adds the extension points, the limits and the commands.
$schema: http://json-schema.org/draft-07/schema#
title: Meadowbench experiment or configuration, version 1
type: object
required: [version]
additionalProperties: false
properties:
  version: {description: The version of the format., enum: [1, '1']}
  title: {description: The heading of the report., allOf: [{$ref: '#/definitions/scalar'}]}
  description: {description: Shown under the heading., allOf: [{$ref: '#/definitions/scalar'}]}
  seed: {description: Fixes the random inputs (default 0)., type: [integer, string]}
  timing: {description: Adds each cell's time to the results (default false)., type: boolean}
  draw-threads: {description: Draws the programs' threads in the report (default true)., type: boolean}
  limits: {description: The timeout and limits of each cell., type: [object, 'null'], additionalProperties: false}
  plugins:
    description: Jars, folders of jars or patterns, from this file's folder.
    type: [string, array, 'null']
    items: {type: string}
  runner:
    description: Where the cells run (default in-process).
    type: [string, object]
    required: [provider]
    additionalProperties: {$ref: '#/definitions/scalar'}
  programs:
    description: Names for programs, or for lists of them.
    type: [object, 'null']
    additionalProperties: {$ref: '#/definitions/programs'}
  steps:
    description: What to ask. An experiment needs at least one.
    anyOf:
      - {type: array, minItems: 1, items: {$ref: '#/definitions/step'}}
      - $ref: '#/definitions/step'
definitions:
  scalar: {type: [string, number, boolean]}
  values:
    type: [string, number, boolean, array]
    minItems: 1
    items: {$ref: '#/definitions/scalar'}
  flags: {type: [boolean, array], minItems: 1, items: {type: boolean}}
  names:
    type: [object, 'null']
    additionalProperties:
      type: [object, 'null']
      properties:
        provider: {description: 'As meadow plugins lists it (default: the name itself).', type: string}
      additionalProperties: {$ref: '#/definitions/scalar'}
  name: {description: What results call it., allOf: [{$ref: '#/definitions/scalar'}]}
  program:
    description: A name, a file, a pattern, or a mapping with a file or a text.
    type: [string, object]
    additionalProperties: false
    properties:
      file: {description: A file or a pattern., type: string}
      text: {description: The program itself; quote it., allOf: [{$ref: '#/definitions/scalar'}]}
      notation: {description: In place of the file's extension., type: string}
      name: {description: One program of a file that has several., allOf: [{$ref: '#/definitions/scalar'}]}
      result: {description: The output of a program that has several., type: string}
    if: {type: object}
    then: {oneOf: [{required: [file]}, {required: [text]}]}
  programs:
    anyOf:
      - $ref: '#/definitions/program'
      - {type: array, minItems: 1, items: {$ref: '#/definitions/program'}}
  claim:
    description: A claim, or a file with one a line.
    type: [string, object]
    required: [file]
    additionalProperties: false
    properties: {file: {type: string}}
  claims:
    anyOf:
      - $ref: '#/definitions/claim'
      - {type: array, minItems: 1, items: {$ref: '#/definitions/claim'}}
  meadows: {description: Names of meadows., allOf: [{$ref: '#/definitions/values'}]}
  input:
    description: One row of inputs, such as [2, 10].
    type: [string, number, array]
    items: {$ref: '#/definitions/scalar'}
  generator:
    type: object
    additionalProperties: false
    properties:
      range: {description: 'Such as -2..2 or 0..1 by 1/4: one for all inputs, or one for each.', allOf: [{$ref: '#/definitions/values'}]}
      csv: {description: A table with a row for each input., type: string}
      random: {description: How many rows to sample., type: [integer, string], minimum: 1}
      seed: {description: In place of the file's seed., type: [integer, string]}
    dependencies: {seed: [random]}
    oneOf: [{required: [range]}, {required: [csv]}, {required: [random]}]
  inputs:
    description: Rows, a range, a CSV file, random rows, exhaustive, or a list of these.
    anyOf:
      - {type: [string, number], examples: [exhaustive]}
      - $ref: '#/definitions/generator'
      - type: array
        minItems: 1
        items: {anyOf: [{$ref: '#/definitions/input'}, {$ref: '#/definitions/generator'}]}
  condition:
    type: [string, number, boolean, array, object]
    items: {$ref: '#/definitions/scalar'}
    properties:
      is: {$ref: '#/definitions/values'}
      not: {$ref: '#/definitions/values'}
      one-of: {$ref: '#/definitions/values'}
      at-most: {type: [number, string]}
      at-least: {type: [number, string]}
      contains: {$ref: '#/definitions/scalar'}
    additionalProperties: {$ref: '#/definitions/condition'}
  expect:
    description: Conditions on the fields of each answer, its status or its text.
    type: [object, 'null']
    additionalProperties: {$ref: '#/definitions/condition'}
  step:
    type: object
    required: [command]
    properties:
      command: {description: Any task of the command line.}
      description: {description: Shown in the report., allOf: [{$ref: '#/definitions/scalar'}]}
      compare: {description: Fields to show side by side., type: [string, array], items: {type: string}}
      cases: {description: Variants of the step; each adds keys or replaces them., type: [array, object], minItems: 1}
