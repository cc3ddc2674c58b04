openapi: 3.0.3
info:
  title: MCData Console server
  version: "1"
  description: >
    What a control room needs beyond TS 24.282. Identities are SIP URIs and times are ISO 8601.
    Later versions add properties and event types, so ignore those that you do not know.
security:
  - token: []
paths:
  /health:
    get:
      summary: Whether the server can take messages
      security: []
      responses:
        "200": {description: 'It can: {"status": "ok"}'}
        "503": {description: Its storage is out of order or overloaded}
  /idms/token:
    post:
      summary: A password for an access token (RFC 6749 4.3)
      security: []
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [grant_type, username, password]
              properties:
                grant_type: {type: string, enum: [password]}
                username: {type: string}
                password: {type: string}
      responses:
        "200":
          description: The token
          content:
            application/json:
              schema:
                type: object
                properties:
                  access_token: {type: string}
                  token_type: {type: string, enum: [Bearer]}
                  expires_in: {type: integer}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/discovery:
    get:
      summary: Where SIP is, on the same host
      security: []
      responses:
        "200":
          description: The server's bearings
          content:
            application/json:
              schema:
                type: object
                properties:
                  domain: {type: string}
                  serviceIdentity: {type: string}
                  sipPort: {type: integer}
  /api/v1/profile:
    get:
      summary: The user's profile, their groups and the site's users
      responses:
        "200":
          description: The profile
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Profile"}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/presence:
    get:
      summary: Who is signed in or affiliated. Needs seePresence.
      responses:
        "200":
          description: A complete presence event
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Event"}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/messages/{id}/recipients:
    get:
      summary: For whom a message was accepted, and what each has reported
      parameters:
        - {name: id, in: path, required: true, schema: {type: string, format: uuid}}
        - name: sender
          in: query
          description: >
            Another user, who sent it to one of this user's groups. Needs seeDeliveryHistory and is
            journalled.
          schema: {type: string}
      responses:
        "200":
          description: The recipients
          content:
            application/json:
              schema:
                type: object
                properties:
                  recipients:
                    type: array
                    items:
                      type: object
                      properties:
                        id: {type: string}
                        asked: {type: boolean}
                        state: {type: string, enum: [sent, expired, delivered, read]}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/journal:
    get:
      summary: A page of the journal, oldest first. Needs readJournal.
      parameters:
        - {name: after, in: query, schema: {type: integer, default: 0}}
        - {name: limit, in: query, schema: {type: integer, default: 100, minimum: 1, maximum: 1000}}
      responses:
        "200":
          description: The lines with higher numbers
          content:
            application/json:
              schema:
                type: object
                properties:
                  lines:
                    type: array
                    items:
                      type: object
                      properties:
                        number: {type: integer}
                        entry:
                          type: object
                          properties:
                            at: {type: string, format: date-time}
                            actor: {type: string, description: Absent when the server acted}
                            action: {type: string}
                            subject: {type: string}
                            reason: {type: string}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/events:
    get:
      summary: The WebSocket of events
      parameters:
        - {name: cursor, in: query, description: Of the last frame dealt with, schema: {type: string}}
      responses:
        "101":
          description: Each text frame is one of these
          content:
            application/json:
              schema:
                type: object
                properties:
                  cursor: {type: string, description: Absent within a snapshot}
                  event: {$ref: "#/components/schemas/Event"}
        default: {$ref: "#/components/responses/Error"}
components:
  securitySchemes:
    token: {type: http, scheme: bearer}
  responses:
    Error:
      description: 400, 401, 403, 404, 409, 429 or 503
      content:
        application/json:
          schema:
            type: object
            properties:
              error: {type: string}
              error_description: {type: string}
  schemas:
    Contact:
      type: object
      properties:
        id: {type: string}
        name: {type: string}
        displayName: {type: string}
        role: {type: string, enum: [field, dispatcher, administrator]}
    Profile:
      type: object
      properties:
        self: {$ref: "#/components/schemas/Contact"}
        permissions: {type: array, items: {type: string}}
        maxAffiliations: {type: integer}
        maxOneToOneBytes: {type: integer}
        hangTime: {type: string, format: duration}
        users: {type: array, items: {$ref: "#/components/schemas/Contact"}}
        groups:
          type: array
          items:
            type: object
            properties:
              id: {type: string}
              name: {type: string}
              displayName: {type: string}
              members: {type: array, items: {type: string}}
              implicit: {type: boolean}
              mayTransmit: {type: boolean}
              maxBytes: {type: integer}
              hangTime: {type: string, format: duration}
    Event:
      type: object
      required: [type]
      properties:
        type: {type: string, enum: [profile, presence, heartbeat]}
        profile: {$ref: "#/components/schemas/Profile"}
        complete: {type: boolean, description: Users who are not listed are away and unaffiliated}
        users:
          type: array
          items:
            type: object
            properties:
              user: {type: string}
              signedIn: {type: boolean}
              affiliations: {type: array, items: {type: string}}
