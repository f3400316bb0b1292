asyncapi: 3.0.0
info:
  title: Trassa
  version: 0.1.0
  description: >-
    Each service reads cases and publishes exactly one result, or one dead letter, for each. Consumers must set
    isolation.level=read_committed. A later release may add fields, kinds and fault codes.
  license: {name: Apache-2.0}
defaultContentType: application/json

channels:
  cases:
    address: trassa.{domain}.cases
    parameters: {domain: {$ref: "#/components/parameters/domain"}}
    messages: {case: {$ref: "#/components/messages/case"}}
  results:
    address: trassa.{domain}.results
    parameters: {domain: {$ref: "#/components/parameters/domain"}}
    messages: {result: {$ref: "#/components/messages/result"}}
  deadLetters:
    address: trassa.{domain}.dead-letters
    parameters: {domain: {$ref: "#/components/parameters/domain"}}
    messages: {deadLetter: {$ref: "#/components/messages/deadLetter"}}

operations:
  receiveCase: {action: receive, channel: {$ref: "#/channels/cases"}}
  sendResult: {action: send, channel: {$ref: "#/channels/results"}}
  sendDeadLetter: {action: send, channel: {$ref: "#/channels/deadLetters"}}

components:
  parameters:
    domain: {description: The service, enum: [ballast, seismic, support]}
  messages:
    case:
      headers: {$ref: "#/components/schemas/passedHeaders"}
      payload: {$ref: "#/components/schemas/case"}
      bindings: {kafka: {key: {type: string, description: The caseId}}}
    result:
      headers: {$ref: "#/components/schemas/passedHeaders"}
      payload: {$ref: "#/components/schemas/result"}
      bindings: {kafka: {key: {type: string, description: The caseId}}}
    deadLetter:
      description: A record without a readable caseId, with its key, value and headers unchanged.
      contentType: application/octet-stream
      headers: {$ref: "#/components/schemas/deadLetterHeaders"}
      payload: {type: string, format: binary}
  schemas:
    passedHeaders:
      type: object
      description: These, and any other header with "correlation" in its name, pass from a case to its result.
      properties:
        traceparent: {type: string}
        tracestate: {type: string}
        correlation-id: {type: string}
    deadLetterHeaders:
      type: object
      required: [trassa-reason, trassa-message, trassa-source]
      properties:
        trassa-reason: {$ref: "#/components/schemas/faultCode"}
        trassa-message: {type: string, description: How to mend it}
        trassa-source: {type: string, description: topic/partition/offset, pattern: "^.+/[0-9]+/[0-9]+$"}
    labels: {type: object, maxProperties: 64, additionalProperties: {type: string}}
    faultCode:
      type: string
      examples: [malformed-json, duplicate-key, too-large, too-deep, too-many, unknown-version, unknown-kind, unknown-field,
                 unknown-value, missing-field, wrong-type, missing-unit, wrong-unit, not-a-number, out-of-range, conflict,
                 mechanism, not-converged, result-too-large, internal-error]
    case:
      type: object
      required: [schemaVersion, caseId, kind, input]
      additionalProperties: false
      properties:
        schemaVersion: {const: 1}
        caseId: {type: string, minLength: 1, maxLength: 200}
        kind:
          type: string
          examples: [ballast.anchor-pile, ballast.buoyancy, ballast.containers, ballast.frozen-anchor, ballast.route,
                     ballast.soil-cover, ballast.soil-pressure, ballast.thawed-anchor, ballast.weights,
                     seismic.continuous-pipe, seismic.nonlinear-pipe, seismic.segmented-pipe, seismic.site,
                     seismic.soil-springs, support.braced-piles, support.footing, support.freestanding, support.loads,
                     support.pile-cap, support.pile-column, support.seismic, support.trestle]
        labels: {$ref: "#/components/schemas/labels"}
        detail: {enum: [summary, full]}
        input: {type: object, description: "As the kind's own schema, GET /v1/kinds/{kind}/schema, describes it"}
        study: {type: object, description: "A size or a sweep, as the kind's own schema describes it"}
    result:
      type: object
      required: [schemaVersion, caseId, labels, status, values, checks, tables, notes, notChecked, errors, engineVersion, inputDigest]
      properties:
        schemaVersion: {const: 1}
        caseId: {type: string}
        kind: {type: string, description: Absent if the case named none}
        labels: {$ref: "#/components/schemas/labels"}
        status: {enum: [passed, failed, computed, rejected, error]}
        utilization: {type: number, minimum: 0, description: The greatest over the checks; absent if there are none}
        values:
          type: object
          additionalProperties:
            type: object
            required: [value, unit]
            properties: {value: {type: number}, unit: {type: string}}
        checks:
          type: array
          items:
            type: object
            required: [id, demand, capacity, unit, utilization, passed, clause]
            properties:
              id: {type: string}
              demand: {type: number}
              capacity: {type: number}
              unit: {type: string}
              utilization: {type: number}
              passed: {type: boolean}
              clause: {type: string}
        tables:
          type: object
          additionalProperties:
            type: object
            required: [columns, rows]
            properties:
              columns:
                type: array
                items: {type: object, required: [name], properties: {name: {type: string}, unit: {type: string}}}
              rows: {type: array, items: {type: array, items: {type: [number, string]}}}
        notes:
          type: array
          items: {type: object, required: [code, message], properties: {code: {type: string}, message: {type: string}}}
        notChecked: {type: array, items: {type: string}}
        errors:
          type: array
          items:
            type: object
            required: [path, code, message]
            properties: {path: {type: string}, code: {$ref: "#/components/schemas/faultCode"}, message: {type: string}}
        steps:
          type: array
          description: Only if the case asked for full detail
          items:
            type: object
            required: [title, symbol, formula, substituted, value, unit, clause]
            properties:
              title: {type: string}
              symbol: {type: string}
              formula: {type: string}
              substituted: {type: string}
              value: {type: number}
              unit: {type: string}
              clause: {type: string}
        engineVersion: {type: string}
        inputDigest: {type: string, pattern: "^sha256:[0-9a-f]{64}$"}
