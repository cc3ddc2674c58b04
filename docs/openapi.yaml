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
  /api/v1/alarms:
    get:
      summary: The open and the last 200 closed alarms that this user sees. Needs handleAlarms.
      responses:
        "200":
          description: A complete alarms event
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Event"}
        default: {$ref: "#/components/responses/Error"}
    post:
      summary: Declare an emergency for a member of one of this user's groups. Needs handleAlarms.
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [user, group, reason]
              properties:
                user: {type: string}
                group: {type: string}
                reason: {type: string, maxLength: 1000}
                position: {$ref: "#/components/schemas/Position"}
      responses:
        "200":
          description: The alarm
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Alarm"}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/alarms/{id}/actions:
    post:
      summary: Act on an alarm. Needs handleAlarms. 409 if another has it, or it is closed.
      parameters:
        - {name: id, in: path, required: true, schema: {type: string, format: uuid}}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [kind]
              properties:
                kind: {type: string, enum: [acknowledge, note, hand_over, park, end, close]}
                text: {type: string, maxLength: 1000, description: "Required to note, end or close"}
                to: {type: string, description: Whom to hand it over to}
                duration: {type: string, format: duration, description: "Of parking, up to PT12H"}
                resolution: {$ref: "#/components/schemas/Resolution"}
      responses:
        "200":
          description: The alarm afterwards
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Alarm"}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/group-states:
    get:
      summary: Those of this user's groups that are in an emergency or in imminent peril
      responses:
        "200":
          description: A complete groupStates event
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Event"}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/group-states/{group}:
    post:
      summary: Start or upgrade a group's state, or end it with the urgency normal
      parameters:
        - {name: group, in: path, required: true, description: Its MCData ID, schema: {type: string}}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [urgency]
              properties:
                urgency: {type: string, enum: [normal, imminent_peril, emergency]}
                reason: {type: string, maxLength: 1000, description: Required to end it}
      responses:
        "200":
          description: A complete groupStates event
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Event"}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/communications:
    get:
      summary: The sessions and transfers that this user may see, and the last 200 that ended
      responses:
        "200":
          description: A complete communications event
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Event"}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/communications/{id}/actions:
    post:
      summary: Release, warn, or answer a request for an extension. 409 if it has come too late.
      parameters:
        - {name: id, in: path, required: true, schema: {type: string, format: uuid}}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [kind]
              properties:
                kind: {type: string, enum: [release, warn, grant, refuse]}
                reason: {type: string, maxLength: 200, description: Required to release or warn}
                askRemaining: {type: boolean, description: With a warning}
                round: {type: integer, description: "Of the warning that an answer is to; by default the current one"}
      responses:
        "200":
          description: The communication afterwards
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Communication"}
        default: {$ref: "#/components/responses/Error"}
  /files:
    post:
      summary: Upload a file. 413 over a size limit, 507 with no room, 410 if it is released meanwhile.
      requestBody:
        content:
          multipart/mixed:
            schema: {type: string, format: binary, description: "An MCData info part, and the file"}
          application/octet-stream:
            schema: {type: string, format: binary}
      responses:
        "201":
          description: It is on disk
          headers:
            Location: {schema: {type: string}}
        default: {$ref: "#/components/responses/Error"}
  /files/{id}:
    parameters:
      - {name: id, in: path, required: true, schema: {type: string, format: uuid}}
    get:
      summary: Download a file, or one range of it. HEAD works too. 404 for a user who may not.
      responses:
        "200":
          description: The file. Its SHA-1 is in ETag and Repr-Digest
        "206":
          description: The range
        default: {$ref: "#/components/responses/Error"}
    delete:
      summary: Remove a file and end its offers. For its uploader, and whoever may release theirs.
      responses:
        "204":
          description: It is gone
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
        emergencyTarget: {type: string}
        automaticEmergency: {type: boolean}
        media:
          type: object
          properties:
            maxSignallingBytes: {type: integer}
            maxFileBytes: {type: integer}
            extensionWait: {type: string, format: duration}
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
              maxFileBytes: {type: integer}
              hangTime: {type: string, format: duration}
    Position:
      type: object
      properties:
        latitude: {type: number}
        longitude: {type: number}
    Resolution: {type: string, enum: [real, false_alarm, test]}
    Alarm:
      type: object
      properties:
        id: {type: string, format: uuid}
        origin:
          type: object
          properties:
            user: {type: string}
            target: {type: string}
            toGroup: {type: boolean}
            targetName: {type: string}
        signal:
          type: object
          properties:
            cause: {type: string, enum: [imminent_peril_message, emergency_message, alert]}
            active: {type: boolean}
            presses: {type: integer}
            position: {$ref: "#/components/schemas/Position"}
            positionAt: {type: string, format: date-time}
        handling:
          type: object
          properties:
            owner: {type: string, description: Absent while it is unacknowledged}
            offeredTo: {type: string}
            parkedUntil: {type: string, format: date-time}
            since: {type: string, format: date-time}
            escalated: {type: boolean}
            resolution: {$ref: "#/components/schemas/Resolution"}
        timeline:
          type: array
          items:
            type: object
            properties:
              at: {type: string, format: date-time}
              kind: {type: string}
              by: {type: string, description: Absent when the server acted}
              text: {type: string}
              position: {$ref: "#/components/schemas/Position"}
              other: {type: string, description: "To whom it was offered, or from whom it returned"}
              until: {type: string, format: date-time}
              resolution: {$ref: "#/components/schemas/Resolution"}
    Communication:
      type: object
      properties:
        id: {type: string, format: uuid}
        kind: {type: string, enum: [session, standalone_message, streamed_file, upload, offered_file]}
        parties:
          type: object
          properties:
            originator: {type: string}
            target: {type: string}
            toGroup: {type: boolean}
            targetName: {type: string}
        subject: {type: string, format: uuid, description: The message ID of its file}
        fileName: {type: string}
        urgency: {type: string, enum: [normal, imminent_peril, emergency]}
        priority: {type: integer}
        participants: {type: array, items: {type: string}}
        since: {type: string, format: date-time}
        volume:
          type: object
          properties:
            bytes: {type: integer, description: "For an offered file, over all its downloads"}
            size: {type: integer}
            bytesPerSecond: {type: integer}
        standing:
          type: object
          properties:
            phase: {type: string, enum: [queued, active, warned, extension_asked, ended]}
            warnable: {type: boolean}
            extensions: {type: integer}
            warning:
              type: object
              properties:
                round: {type: integer}
                by: {type: string, description: Absent when the server warned of a limit}
                reason: {type: string}
                deadline: {type: string, format: date-time}
                remaining: {type: string, description: The originator's own words}
                grantedByDefault: {type: boolean}
            decision:
              type: object
              properties:
                round: {type: integer}
                granted: {type: boolean}
                by: {type: string}
                at: {type: string, format: date-time}
            ending:
              type: object
              properties:
                cause:
                  type: string
                  enum: [finished, declined, broken, dormant, released, time_limit, volume_limit, pre_empted, queue_timeout]
                by: {type: string}
                reason: {type: string}
                at: {type: string, format: date-time}
    Event:
      type: object
      required: [type]
      properties:
        type: {type: string, enum: [profile, presence, alarms, groupStates, communications, heartbeat]}
        profile: {$ref: "#/components/schemas/Profile"}
        complete: {type: boolean, description: Whether this replaces all that was said before}
        alarms: {type: array, items: {$ref: "#/components/schemas/Alarm"}}
        communications: {type: array, items: {$ref: "#/components/schemas/Communication"}}
        ended: {type: array, items: {type: string}, description: Groups whose state has ended}
        states:
          type: array
          items:
            type: object
            properties:
              group: {type: string}
              urgency: {type: string, enum: [imminent_peril, emergency]}
              startedBy: {type: string}
              since: {type: string, format: date-time}
        users:
          type: array
          items:
            type: object
            properties:
              user: {type: string}
              signedIn: {type: boolean}
              affiliations: {type: array, items: {type: string}}
