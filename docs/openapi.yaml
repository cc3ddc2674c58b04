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
        "200": {description: 'It can: {"status": "ok"} or "busy", and on PostgreSQL the leader''s "term"'}
        "503": {description: 'The status is "cannot store" or "standby"'}
  /idms/token:
    post:
      summary: An access token for a password (RFC 6749 4.3), or for a token of the provider's (RFC 8693)
      security: []
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [grant_type]
              properties:
                grant_type: {type: string, enum: [password, "urn:ietf:params:oauth:grant-type:token-exchange"]}
                username: {type: string}
                password: {type: string}
                subject_token: {type: string}
                device_id: {type: string, description: "The MCData client ID, to which the token is then bound"}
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
                  username: {type: string}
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
                  provider: {properties: {issuer: {type: string}, clientId: {type: string}}}
  /api/v1/profile:
    get:
      summary: The user's profile, their groups and the site's users
      parameters:
        - {name: directory, in: query, description: "With false, it lists no other users and no members of groups", schema: {type: boolean, default: true}}
      responses:
        "200":
          description: The profile
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Profile"}
        default: {$ref: "#/components/responses/Error"}
    post:
      summary: Put one of the user's profiles in force, for all their devices
      requestBody: {content: {application/json: {schema: {required: [chosen], properties: {chosen: {type: string}}}}}}
      responses:
        "200":
          description: The profile
          content: {application/json: {schema: {$ref: "#/components/schemas/Profile"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/site:
    get:
      summary: Every entry of the site, with no password. Needs configure.
      responses:
        "200":
          description: The site
          content: {application/json: {schema: {properties: {domain: {type: string}, entries: {type: array, items: {$ref: "#/components/schemas/SiteEntry"}}}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/site/settings:
    get:
      summary: Every key that an entry can have. Needs configure.
      responses:
        "200":
          description: In the order of a form
          content: {application/json: {schema: {properties: {settings: {type: array, items: {$ref: "#/components/schemas/Setting"}}}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/site/changes:
    post:
      summary: Add, replace and remove entries, all or none. Needs configure.
      description: >
        The body may have 32 MB. A refusal also has "entry" and "key", and is invalid_setting (400), not_found (404),
        changed_meanwhile or last_administrator (409).
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/SiteChange"}}}}
      responses:
        "200":
          description: It is on disk and in force
          content: {application/json: {schema: {properties: {differences: {type: array, items: {$ref: "#/components/schemas/Difference"}}}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/devices:
    get:
      summary: The devices that are signed in or have been. Needs configure.
      responses:
        "200":
          description: By user
          content: {application/json: {schema: {properties: {devices: {type: array, items: {$ref: "#/components/schemas/Device"}}}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/devices/actions:
    post:
      summary: Sign a device out, disable it or enable it. Needs configure.
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/DeviceAction"}}}}
      responses:
        "200":
          description: It is on disk
          content: {application/json: {schema: {$ref: "#/components/schemas/Device"}}}
        default: {$ref: "#/components/responses/Error"}
  /xcap-root/org.3gpp.mcdata.user-profile/users/{user}/{document}:
    parameters:
      - {$ref: "#/components/parameters/User"}
      - {name: document, in: path, required: true, schema: {type: string, example: mcdata-user-profile-1.xml}}
    get:
      summary: A profile of this user, or with configure of any (TS 24.484 10.3)
      responses:
        "200": {description: "The XML document, with its ETag"}
        "304": {description: It is as If-None-Match has it}
        default: {$ref: "#/components/responses/Error"}
  /xcap-root/org.openmobilealliance.groups/global/byGroupID/{id}:
    parameters:
      - {$ref: "#/components/parameters/Id"}
    get:
      summary: A group of this user, or with configure any (TS 24.481 7.2)
      responses:
        "200": {description: "The XML document, with its ETag"}
        "304": {description: It is as If-None-Match has it}
        default: {$ref: "#/components/responses/Error"}
  /xcap-root/org.3gpp.mcdata.service-config/global/mcdata-service-config.xml:
    get:
      summary: The service's limits (TS 24.484 10.4)
      responses:
        "200": {description: "The XML document, with its ETag"}
        "304": {description: It is as If-None-Match has it}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/units:
    get:
      summary: "Positions, statuses and aliases. Needs seePresence, and for positions seeLocation."
      responses:
        "200":
          description: A units event
          content: {application/json: {schema: {$ref: "#/components/schemas/Event"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/tracks:
    post:
      summary: "Where users have been, over up to 24 hours. No users means all. Needs seeLocation, and is journalled."
      requestBody: {content: {application/json: {schema: {required: [from, until], properties: {users: {type: array, items: {type: string}}, from: {type: string, format: date-time}, until: {type: string, format: date-time}}}}}}
      responses:
        "200":
          description: Thinned to 5000 fixes a user and 200000 in all
          content: {application/json: {schema: {properties: {tracks: {type: array, items: {properties: {user: {type: string}, fixes: {type: array, items: {$ref: "#/components/schemas/Fix"}}}}}}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/zones:
    get:
      summary: "The saved zones. Needs seeLocation."
      responses:
        "200":
          description: A zones event
          content: {application/json: {schema: {$ref: "#/components/schemas/Event"}}}
        default: {$ref: "#/components/responses/Error"}
    post:
      summary: "Save a zone, or replace the one with its ID"
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Zone"}}}}
      responses:
        "200":
          description: A zones event
          content: {application/json: {schema: {$ref: "#/components/schemas/Event"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/zones/{id}:
    parameters:
      - {$ref: "#/components/parameters/Id"}
    delete:
      summary: "Remove a zone"
      responses:
        "200":
          description: A zones event
          content: {application/json: {schema: {$ref: "#/components/schemas/Event"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/affiliations:
    post:
      summary: "Affiliate another member of one's group, or de-affiliate them. Needs affiliateOthers."
      requestBody: {content: {application/json: {schema: {required: [user, group, affiliated], properties: {user: {type: string}, group: {type: string}, affiliated: {type: boolean}}}}}}
      responses:
        "200":
          description: It is on disk
          content: {application/json: {schema: {type: object}}}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/temporary-groups:
    get:
      summary: "The ad hoc and joined groups that this user is in or may manage"
      responses:
        "200":
          description: A temporaryGroups event
          content: {application/json: {schema: {$ref: "#/components/schemas/Event"}}}
        default: {$ref: "#/components/responses/Error"}
    post:
      summary: "Form one. Asking for the same again gives the same group."
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Formation"}}}}
      responses:
        "200":
          description: It is on disk
          content: {application/json: {schema: {$ref: "#/components/schemas/TemporaryGroup"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/temporary-groups/preview:
    post:
      summary: "Who would be in one, besides this user"
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Formation"}}}}
      responses:
        "200":
          description: The limit counts this user too
          content: {application/json: {schema: {properties: {members: {type: array, items: {type: string}}, limit: {type: integer}}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/temporary-groups/{id}/changes:
    parameters:
      - {$ref: "#/components/parameters/Id"}
    post:
      summary: "Change an ad hoc group. Any member may remove themselves."
      requestBody: {content: {application/json: {schema: {properties: {add: {type: array, items: {type: string}}, remove: {type: array, items: {type: string}}, criteria: {type: string}}}}}}
      responses:
        "200":
          description: Empty for one who has left
          content: {application/json: {schema: {$ref: "#/components/schemas/TemporaryGroup"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/temporary-groups/{id}:
    parameters:
      - {$ref: "#/components/parameters/Id"}
    delete:
      summary: "Release one, and end its communications"
      responses:
        "200":
          description: A temporaryGroups event
          content: {application/json: {schema: {$ref: "#/components/schemas/Event"}}}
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
                        state: {type: string, enum: [sent, expired, stored, delivered, read, deferred, accepted, rejected, downloaded]}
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
  /api/v1/off-network-alarms:
    post:
      summary: Bring an alarm that this user heard off-network. It adds only what is new, so it can be repeated. Needs offNetwork.
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [user, target, cause, heardAt]
              properties:
                user: {type: string}
                target: {type: string, description: "A group of both users that has an off-network address, or this user"}
                cause: {type: string, enum: [alert, emergency_message, imminent_peril_message]}
                active: {type: boolean, description: False if it has been cancelled since}
                position: {$ref: "#/components/schemas/Position"}
                heardAt: {type: string, format: date-time}
                acknowledged: {type: boolean, description: "This and the notes count only with handleAlarms"}
                notes: {type: array, maxItems: 12, items: {type: string, maxLength: 1000}}
      responses:
        "200":
          description: The alarm's ID and origin, with only this step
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
  /api/v1/ip-links:
    post:
      summary: Have a user's gateway open an IP link. Needs manageIpLinks. 409 with no gateway, or if one is busy.
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [from, to]
              properties:
                from: {type: string}
                to: {properties: {kind: {type: string, enum: [user, group, alias]}, id: {type: string}}}
                priority: {type: integer, minimum: 0, maximum: 255}
      responses:
        "200":
          description: The request, once the link is up or queued, or has rung for 10 s
        default: {$ref: "#/components/responses/Error"}
  /api/v1/ip-links/{id}/priority:
    post:
      summary: Change the priority of the communication with this ID. Needs manageIpLinks. 409 if it is no IP link in progress.
      parameters:
        - {name: id, in: path, required: true, schema: {type: string, format: uuid}}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [priority]
              properties:
                priority: {type: integer, minimum: 0, maximum: 255}
      responses:
        "200":
          description: The priority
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
          message/external-body:
            schema: {type: string, description: Empty. The type's URL parameter names a file in the store}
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
  /metrics:
    get:
      summary: Figures for Prometheus. Needs no token from the server's own machine, and configure from any other.
      security: [{}, {token: []}]
      responses:
        "200":
          description: Prometheus's text format 0.0.4
          content:
            text/plain:
              schema: {type: string}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/health:
    get:
      summary: Queues, disk, certificate, backups and warnings. Needs configure.
      responses:
        "200":
          description: How the server is doing
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Health"}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/backups:
    get:
      summary: The backups in the server's backup folder. Needs configure.
      responses:
        "200":
          description: As the folder was when it was last looked at
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Backups"}
        default: {$ref: "#/components/responses/Error"}
    post:
      summary: Begins a backup. Needs configure.
      responses:
        "202":
          description: Its name is in running. When it has ended, that name is among those kept, or there is a failure
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Backups"}
        "409": {description: Another is being written}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/backups/{name}:
    get:
      summary: Downloads a backup, which is journalled. Needs configure.
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: Every message, file and key of the site
          content:
            application/zip:
              schema: {type: string, format: binary}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/support-bundle:
    get:
      summary: Logs, health, versions, threads and configuration, which is journalled. Needs configure.
      responses:
        "200":
          description: It has no message text and no secret
          content:
            application/zip:
              schema: {type: string, format: binary}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/journal:
    get:
      summary: A page of the journal. Needs readJournal.
      parameters:
        - {name: after, in: query, description: Lines with higher numbers and the oldest first, schema: {type: integer, default: 0}}
        - {name: before, in: query, description: Instead of after. Lines with lower numbers and the newest first, schema: {type: integer}}
        - {name: from, in: query, description: The first instant that is wanted, schema: {type: string, format: date-time}}
        - {name: to, in: query, description: The first that is not, schema: {type: string, format: date-time}}
        - {name: actor, in: query, description: An MCData ID, schema: {type: string}}
        - {name: action, in: query, description: Several are separated by commas, schema: {type: string, example: signed_in}}
        - {name: text, in: query, description: In the actor or subject or reason and in any case, schema: {type: string, maxLength: 200}}
        - {name: limit, in: query, schema: {type: integer, default: 100, minimum: 1, maximum: 1000}}
      responses:
        "200":
          description: The lines that pass every filter. One request looks at 50,000, so a short page is not always the last
          content:
            application/json:
              schema:
                type: object
                properties:
                  next: {type: integer, description: The after or before of the next page. Absent at the end}
                  head:
                    description: The last line of the whole journal, to keep elsewhere
                    properties: {number: {type: integer}, hash: {type: string}}
                  lines:
                    type: array
                    items:
                      type: object
                      properties:
                        number: {type: integer}
                        hash: {type: string, description: "SHA-256, in hex, of this line and the hash before it"}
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
  /api/v1/store/accounts:
    get:
      summary: The accounts and the recorded groups that this user may read
      responses:
        "200":
          description: The accounts
          content: {application/json: {schema: {$ref: "#/components/schemas/Accounts"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/store/choices:
    get:
      summary: What is stored for this user. It is changed over SIP.
      responses:
        "200":
          description: Their choices, within their profile
          content: {application/json: {schema: {$ref: "#/components/schemas/StorageChoices"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/holds:
    get:
      summary: The holds on this user's groups. Needs placeHolds.
      responses:
        "200":
          description: Oldest first
          content: {application/json: {schema: {properties: {holds: {type: array, items: {$ref: "#/components/schemas/Hold"}}}}}}
        default: {$ref: "#/components/responses/Error"}
    post:
      summary: Place a hold, or change one
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Hold"}}}}
      responses:
        "201":
          description: It is on disk
          content: {application/json: {schema: {$ref: "#/components/schemas/Hold"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/holds/{id}:
    parameters:
      - {$ref: "#/components/parameters/Id"}
    delete:
      summary: Lift a hold. For whoever placed it, and for readJournal.
      responses:
        "200":
          description: Those that are left
          content: {application/json: {schema: {properties: {holds: {type: array, items: {$ref: "#/components/schemas/Hold"}}}}}}
        default: {$ref: "#/components/responses/Error"}
  /nms/v1/mcdata/{account}:
    parameters:
      - {$ref: "#/components/parameters/Account"}
    get:
      summary: An account, which the server opens for every user
      responses:
        "200":
          description: Its root folder
          content: {application/json: {schema: {$ref: "#/components/schemas/OneFolder"}}}
        default: {$ref: "#/components/responses/Error"}
  /nms/v1/mcdata/{account}/objects:
    parameters:
      - {$ref: "#/components/parameters/Account"}
    post:
      summary: Upload an object. The same message is stored only once.
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/OneUpload"}}}}
      responses:
        "201":
          description: The object, whose URL is also in Location
          content: {application/json: {schema: {$ref: "#/components/schemas/OneObject"}}}
        default: {$ref: "#/components/responses/Error"}
  /nms/v1/mcdata/{account}/objects/operations/bulkCreation:
    parameters:
      - {$ref: "#/components/parameters/Account"}
    post:
      summary: Upload several objects, all or none
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Uploads"}}}}
      responses:
        "200":
          description: Their IDs
          content: {application/json: {schema: {$ref: "#/components/schemas/Done"}}}
        default: {$ref: "#/components/responses/Error"}
  /nms/v1/mcdata/{account}/objects/operations/search:
    parameters:
      - {$ref: "#/components/parameters/Account"}
    post:
      summary: Search, newest first; or with changedSince, synchronise. 503 while the index is being rebuilt.
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Search"}}}}
      responses:
        "200":
          description: A page, or the changes
          content: {application/json: {schema: {properties: {objectList: {$ref: "#/components/schemas/ObjectList"}, changes: {$ref: "#/components/schemas/Changes"}}}}}
        default: {$ref: "#/components/responses/Error"}
  /nms/v1/mcdata/{account}/objects/operations/receipts:
    parameters:
      - {$ref: "#/components/parameters/Account"}
    post:
      summary: Who was sent these objects, and what each has reported
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Bulk"}}}}
      responses:
        "200":
          description: By object ID
          content: {application/json: {schema: {$ref: "#/components/schemas/Receipts"}}}
        default: {$ref: "#/components/responses/Error"}
  /nms/v1/mcdata/{account}/objects/operations/bulkUpdate:
    parameters:
      - {$ref: "#/components/parameters/Account"}
    post:
      summary: Set or clear a flag on several objects
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Bulk"}}}}
      responses:
        "200":
          description: Those that changed
          content: {application/json: {schema: {$ref: "#/components/schemas/Done"}}}
        default: {$ref: "#/components/responses/Error"}
  /nms/v1/mcdata/{account}/objects/operations/bulkDelete:
    parameters:
      - {$ref: "#/components/parameters/Account"}
    post:
      summary: Delete several objects for good
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Bulk"}}}}
      responses:
        "200":
          description: Those that were there
          content: {application/json: {schema: {$ref: "#/components/schemas/Done"}}}
        default: {$ref: "#/components/responses/Error"}
  /nms/v1/mcdata/{account}/objects/operations/copyToFolder:
    parameters:
      - {$ref: "#/components/parameters/Account"}
    post:
      summary: Copy objects, but for those whose message is in that folder already
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Bulk"}}}}
      responses:
        "200":
          description: The copies
          content: {application/json: {schema: {$ref: "#/components/schemas/Done"}}}
        default: {$ref: "#/components/responses/Error"}
  /nms/v1/mcdata/{account}/objects/operations/moveToFolder:
    parameters:
      - {$ref: "#/components/parameters/Account"}
    post:
      summary: Move objects, which keep their IDs
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Bulk"}}}}
      responses:
        "200":
          description: Those that moved
          content: {application/json: {schema: {$ref: "#/components/schemas/Done"}}}
        default: {$ref: "#/components/responses/Error"}
  /nms/v1/mcdata/{account}/objects/{id}:
    parameters:
      - {$ref: "#/components/parameters/Account"}
      - {$ref: "#/components/parameters/Id"}
    get:
      summary: An object
      responses:
        "200":
          description: The object
          content: {application/json: {schema: {$ref: "#/components/schemas/OneObject"}}}
        default: {$ref: "#/components/responses/Error"}
    delete:
      summary: Delete it for good
      responses:
        "204":
          description: It is gone
        default: {$ref: "#/components/responses/Error"}
  /nms/v1/mcdata/{account}/objects/{id}/flags:
    parameters:
      - {$ref: "#/components/parameters/Account"}
      - {$ref: "#/components/parameters/Id"}
    get:
      summary: An object's flags
      responses:
        "200":
          description: The flags
          content: {application/json: {schema: {properties: {flags: {type: array, items: {type: string}}}}}}
        default: {$ref: "#/components/responses/Error"}
  /nms/v1/mcdata/{account}/objects/{id}/flags/{flag}:
    parameters:
      - {$ref: "#/components/parameters/Account"}
      - {$ref: "#/components/parameters/Id"}
      - {$ref: "#/components/parameters/Flag"}
    put:
      summary: Set a flag
      responses:
        "204":
          description: It is set
        default: {$ref: "#/components/responses/Error"}
    delete:
      summary: Clear a flag
      responses:
        "204":
          description: It is clear
        default: {$ref: "#/components/responses/Error"}
  /nms/v1/mcdata/{account}/objects/{id}/file:
    parameters:
      - {$ref: "#/components/parameters/Account"}
      - {$ref: "#/components/parameters/Id"}
    get:
      summary: Download an object's file, as from /files
      responses:
        "200":
          description: The file; 206 for a range
        default: {$ref: "#/components/responses/Error"}
    put:
      summary: Keep the file's contents beyond its offer
      responses:
        "200":
          description: The object, now flagged as kept
          content: {application/json: {schema: {$ref: "#/components/schemas/OneObject"}}}
        default: {$ref: "#/components/responses/Error"}
  /nms/v1/mcdata/{account}/folders:
    parameters:
      - {$ref: "#/components/parameters/Account"}
    get:
      summary: A folder and all below it, each before its children
      parameters:
        - {name: under, in: query, schema: {type: string, default: root}}
      responses:
        "200":
          description: The folders
          content: {application/json: {schema: {properties: {folders: {type: array, items: {$ref: "#/components/schemas/Folder"}}}}}}
        default: {$ref: "#/components/responses/Error"}
    post:
      summary: Make a folder. A name that is taken gets a number.
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Placing"}}}}
      responses:
        "201":
          description: The folder
          content: {application/json: {schema: {$ref: "#/components/schemas/OneFolder"}}}
        default: {$ref: "#/components/responses/Error"}
  /nms/v1/mcdata/{account}/folders/operations/search:
    parameters:
      - {$ref: "#/components/parameters/Account"}
    post:
      summary: Find folders by name and by when they were made
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/FolderSearch"}}}}
      responses:
        "200":
          description: The folders
          content: {application/json: {schema: {properties: {folders: {type: array, items: {$ref: "#/components/schemas/Folder"}}}}}}
        default: {$ref: "#/components/responses/Error"}
  /nms/v1/mcdata/{account}/folders/operations/copyToFolder:
    parameters:
      - {$ref: "#/components/parameters/Account"}
    post:
      summary: Copy a folder with all that is in it
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Placing"}}}}
      responses:
        "200":
          description: The copy
          content: {application/json: {schema: {$ref: "#/components/schemas/OneFolder"}}}
        default: {$ref: "#/components/responses/Error"}
  /nms/v1/mcdata/{account}/folders/operations/moveToFolder:
    parameters:
      - {$ref: "#/components/parameters/Account"}
    post:
      summary: Move or rename a folder
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Placing"}}}}
      responses:
        "200":
          description: The folder
          content: {application/json: {schema: {$ref: "#/components/schemas/OneFolder"}}}
        default: {$ref: "#/components/responses/Error"}
  /nms/v1/mcdata/{account}/folders/{id}:
    parameters:
      - {$ref: "#/components/parameters/Account"}
      - {$ref: "#/components/parameters/Id"}
    get:
      summary: A folder, its children and a page of its objects
      parameters:
        - {name: fromCursor, in: query, schema: {type: string}}
      responses:
        "200":
          description: Its content
          content: {application/json: {schema: {$ref: "#/components/schemas/FolderContent"}}}
        default: {$ref: "#/components/responses/Error"}
    delete:
      summary: Delete a folder with all that is in it
      responses:
        "204":
          description: It is gone
        default: {$ref: "#/components/responses/Error"}
  /nms/v1/mcdata/{account}/subscriptions:
    parameters:
      - {$ref: "#/components/parameters/Account"}
    get:
      summary: The owner's subscriptions
      responses:
        "200":
          description: Those that have not ended
          content: {application/json: {schema: {properties: {nmsSubscriptions: {type: array, items: {$ref: "#/components/schemas/SubscriptionTerms"}}}}}}
        default: {$ref: "#/components/responses/Error"}
    post:
      summary: Have one of the owner's channels told of changes
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Subscription"}}}}
      responses:
        "201":
          description: The subscription
          content: {application/json: {schema: {$ref: "#/components/schemas/Subscription"}}}
        default: {$ref: "#/components/responses/Error"}
  /nms/v1/mcdata/{account}/subscriptions/{id}:
    parameters:
      - {$ref: "#/components/parameters/Account"}
      - {$ref: "#/components/parameters/Id"}
    put:
      summary: Renew a subscription, or set it back to a cursor
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Subscription"}}}}
      responses:
        "200":
          description: The subscription
          content: {application/json: {schema: {$ref: "#/components/schemas/Subscription"}}}
        default: {$ref: "#/components/responses/Error"}
    post:
      summary: The same as put
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Subscription"}}}}
      responses:
        "200":
          description: The subscription
          content: {application/json: {schema: {$ref: "#/components/schemas/Subscription"}}}
        default: {$ref: "#/components/responses/Error"}
    delete:
      summary: End it
      responses:
        "204":
          description: It has ended
        default: {$ref: "#/components/responses/Error"}
  /notificationchannel/v1/{user}/channels:
    parameters:
      - {$ref: "#/components/parameters/User"}
    get:
      summary: The user's notification channels
      responses:
        "200":
          description: Those that have not ended
          content: {application/json: {schema: {properties: {notificationChannels: {type: array, items: {$ref: "#/components/schemas/ChannelTerms"}}}}}}
        default: {$ref: "#/components/responses/Error"}
    post:
      summary: Open a channel
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Channel"}}}}
      responses:
        "201":
          description: The channel
          content: {application/json: {schema: {$ref: "#/components/schemas/Channel"}}}
        default: {$ref: "#/components/responses/Error"}
  /notificationchannel/v1/{user}/channels/{id}:
    parameters:
      - {$ref: "#/components/parameters/User"}
      - {$ref: "#/components/parameters/Id"}
    put:
      summary: Renew a channel
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Channel"}}}}
      responses:
        "200":
          description: The channel
          content: {application/json: {schema: {$ref: "#/components/schemas/Channel"}}}
        default: {$ref: "#/components/responses/Error"}
    delete:
      summary: Close it
      responses:
        "204":
          description: It is closed
        default: {$ref: "#/components/responses/Error"}
  /notificationchannel/v1/{user}/channels/{id}/notifications:
    parameters:
      - {$ref: "#/components/parameters/User"}
      - {$ref: "#/components/parameters/Id"}
    post:
      summary: Wait up to 25 s for changes
      responses:
        "200":
          description: What each subscription has to tell, which may be nothing
          content: {application/json: {schema: {properties: {notificationList: {type: array, items: {$ref: "#/components/schemas/Notification"}}}}}}
        default: {$ref: "#/components/responses/Error"}
components:
  parameters:
    Account:
      name: account
      in: path
      required: true
      description: A user's MCData ID, or the server's own identity for the control room's record
      schema: {type: string}
    User: {name: user, in: path, required: true, schema: {type: string}}
    Id: {name: id, in: path, required: true, schema: {type: string}}
    Flag: {name: flag, in: path, required: true, schema: {type: string, example: '\Seen'}}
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
    Health:
      type: object
      properties:
        version: {type: string}
        at: {type: string, format: date-time}
        uptime: {type: string, format: duration}
        devices: {type: integer, description: Signed in now}
        users: {type: integer, description: With at least one of those devices}
        queues:
          properties:
            deliveries: {type: integer, description: Owed and counted once for each recipient}
            recipients: {type: integer}
            longest: {type: integer, description: Owed to the user who is owed the most}
            writes: {type: integer, description: Waiting for the disk}
        disk:
          properties: {freeBytes: {type: integer}, totalBytes: {type: integer}, reserveBytes: {type: integer}, databaseBytes: {type: integer}}
        certificate:
          description: Absent in clear text
          properties: {subject: {type: string}, fingerprint: {type: string}, expiresAt: {type: string, format: date-time}, own: {type: boolean}}
        backups: {$ref: "#/components/schemas/Backups"}
        warnings:
          type: array
          description: The gravest first
          items:
            properties:
              concern:
                type: string
                enum: [cannot_store, certificate_expired, disk_low, congested, queue_long, backup_failed, backup_incomplete, backup_overdue, certificate_expiring, backups_off]
              text: {type: string}
    Backups:
      type: object
      properties:
        folder: {type: string}
        kept:
          type: array
          description: The newest first
          items:
            properties:
              name: {type: string}
              occasion: {type: string, enum: [scheduled, manual, upgrade]}
              at: {type: string, format: date-time}
              bytes: {type: integer}
        running: {type: string, description: The name of the one that is being written}
        next: {type: string, format: date-time, description: Absent if the schedule is off}
        failure:
          description: Absent unless the last attempt failed
          properties: {at: {type: string, format: date-time}, cause: {type: string}}
    Contact:
      type: object
      properties:
        id: {type: string}
        name: {type: string}
        displayName: {type: string}
        role: {type: string, enum: [field, dispatcher, administrator]}
    Fix:
      type: object
      properties:
        position: {properties: {latitude: {type: number}, longitude: {type: number}}}
        at: {type: string, format: date-time}
    Unit:
      type: object
      properties:
        user: {type: string}
        fix: {$ref: "#/components/schemas/Fix"}
        status:
          properties:
            status: {properties: {id: {type: integer}, label: {type: string}, available: {type: boolean}}}
            group: {type: string}
            since: {type: string, format: date-time}
        aliases: {type: array, items: {type: string}}
        spokeAt: {type: string, format: date-time}
    Zone:
      type: object
      required: [id, name, area]
      properties:
        id: {type: string, format: uuid}
        name: {type: string, maxLength: 100}
        watched: {type: boolean}
        area:
          properties:
            kind: {type: string, enum: [circle, polygon]}
            centre: {properties: {latitude: {type: number}, longitude: {type: number}}}
            metres: {type: number}
            corners: {type: array, maxItems: 200, items: {properties: {latitude: {type: number}, longitude: {type: number}}}}
    Formation:
      type: object
      description: Users and criteria for an ad hoc group, or else groups to join
      properties:
        name: {type: string, maxLength: 100}
        users: {type: array, items: {type: string}}
        criteria: {type: string, example: "zone=Harbour, status=Available"}
        excluded: {type: array, items: {type: string}}
        required: {type: array, items: {type: string}}
        groups: {type: array, items: {type: string}}
        broadcast: {type: boolean}
        offNetworkAddress: {type: string}
    TemporaryGroup:
      type: object
      properties:
        view: {type: object, description: As a group of the profile}
        initiator: {type: string}
        formation: {$ref: "#/components/schemas/Formation"}
        since: {type: string, format: date-time}
        expiresAt: {type: string, format: date-time}
        missing: {type: array, items: {type: string}}
    SiteEntry:
      type: object
      properties:
        kind: {type: string, enum: [service, user, group, alias]}
        name: {type: string}
        values: {type: object, description: "The keys that are set, as in a site file"}
        version: {type: string}
        hasPassword: {type: boolean}
    SiteChange:
      type: object
      required: [edits]
      properties:
        dryRun: {type: boolean}
        reason: {type: string, maxLength: 1000}
        edits:
          type: array
          items:
            type: object
            required: [kind, name]
            properties:
              kind: {type: string, enum: [service, user, group, alias]}
              name: {type: string}
              version: {type: string, description: "Of the entry that was read, or empty for a new one. Left out, it overwrites"}
              values: {type: object, description: "All of the entry's keys. Left out, the entry is removed"}
              password: {type: string, description: "Left out, it stays. Empty, it is taken away"}
    Difference:
      type: object
      properties:
        kind: {type: string}
        name: {type: string}
        what: {type: string, enum: [added, changed, removed]}
        settings: {type: array, items: {properties: {key: {type: string}, before: {}, after: {}}}}
        password: {type: boolean}
    Setting:
      type: object
      properties:
        kind: {type: string}
        key: {type: string}
        form: {type: string, enum: [flag, number, bytes, seconds, text, choice, users, groups, target, statuses, profiles]}
        section: {type: string}
        label: {type: string}
        explanation: {type: string}
        required: {type: boolean}
        usual: {description: The default}
        usualByRole: {type: object}
        least: {type: integer}
        most: {type: integer}
        choices: {type: array, items: {type: string}}
        fixed: {type: boolean, description: It can be given only when the entry is made}
        inProfile: {type: boolean, description: A further profile can set it}
    Device:
      type: object
      properties:
        user: {properties: {id: {type: string}, name: {type: string}}}
        clientId: {type: string}
        address: {type: string}
        transport: {type: string, enum: [UDP, TCP, TLS]}
        signedInAt: {type: string, format: date-time}
        lastHeard: {type: string, format: date-time, description: Only while it is signed in}
        answers: {type: boolean}
        disabled: {type: boolean}
    DeviceAction:
      type: object
      required: [kind, user, clientId]
      properties:
        kind: {type: string, enum: [sign_out, disable, enable]}
        user: {type: string}
        clientId: {type: string}
        reason: {type: string, maxLength: 1000}
    Profile:
      type: object
      properties:
        choices: {type: array, items: {type: string}, description: "The user's profiles, if there are several"}
        chosen: {type: string}
        revision: {type: string}
        field: {type: object, description: "aliases, staleAfter, silentAfter, tiles and maxParticipants"}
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
              lossless: {type: boolean}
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
              unverified: {type: boolean, description: It was heard off-network}
    Communication:
      type: object
      properties:
        id: {type: string, format: uuid}
        kind: {type: string, enum: [session, standalone_message, streamed_file, upload, offered_file, ip_link]}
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
        type: {type: string, enum: [profile, presence, alarms, groupStates, communications, store, site, devices, units, zones, crossings, temporaryGroups, heartbeat]}
        units: {type: array, items: {$ref: "#/components/schemas/Unit"}}
        zones: {type: array, items: {$ref: "#/components/schemas/Zone"}}
        groups: {type: array, items: {$ref: "#/components/schemas/TemporaryGroup"}}
        live: {type: boolean, description: False for the recent crossings that come with each new stream}
        crossings:
          type: array
          items:
            properties:
              number: {type: integer}
              zone: {type: string}
              zoneName: {type: string}
              user: {type: string}
              entered: {type: boolean}
              fix: {$ref: "#/components/schemas/Fix"}
        account: {type: string, description: The account that has changed}
        profile: {$ref: "#/components/schemas/Profile"}
        complete: {type: boolean, description: Whether this replaces all that was said before}
        alarms: {type: array, items: {$ref: "#/components/schemas/Alarm"}}
        communications: {type: array, items: {$ref: "#/components/schemas/Communication"}}
        ended: {type: array, items: {type: string}, description: "Groups whose state has ended, or temporary ones that have"}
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
    Party:
      type: object
      properties:
        id: {type: string}
        name: {type: string, description: "The display name at the time"}
        group: {type: boolean}
    Accounts:
      type: object
      properties:
        own: {$ref: "#/components/schemas/Party"}
        others: {type: array, items: {$ref: "#/components/schemas/Party"}}
        record: {type: string}
        recorded: {type: array, items: {$ref: "#/components/schemas/Party"}}
        labels:
          description: What the statuses in those stores mean, once for all the groups that have the same
          type: array
          items:
            properties:
              groups: {type: array, items: {type: string}}
              statuses: {type: array, items: {properties: {id: {type: integer}, label: {type: string}, available: {type: boolean}}}}
    StorageChoices:
      type: object
      properties:
        direct: {type: boolean}
        groups: {type: boolean}
        exceptions: {type: array, items: {type: string, description: "A contact or group for which the opposite holds"}}
    Hold:
      type: object
      properties:
        id: {type: string, format: uuid}
        name: {type: string}
        groups: {type: array, items: {type: string, description: "None holds everything"}}
        from: {type: string, format: date-time}
        until: {type: string, format: date-time}
        by: {type: string}
        at: {type: string, format: date-time}
    StoredObject:
      type: object
      properties:
        id: {type: string}
        folder: {type: string}
        flags: {type: array, items: {type: string}}
        at: {type: string, format: date-time}
        from: {$ref: "#/components/schemas/Party"}
        to: {$ref: "#/components/schemas/Party"}
        content: {$ref: "#/components/schemas/Content"}
        uploaded: {type: boolean, description: "The server does not vouch for it"}
    Content:
      type: object
      properties:
        kind: {type: string, enum: [message, event]}
        sds: {$ref: "#/components/schemas/Message"}
        step: {type: string, description: "Of an event, such as alarm_acknowledged or extension_granted"}
        urgency: {type: string, enum: [normal, imminent_peril, emergency]}
        about: {$ref: "#/components/schemas/Party"}
        matter: {type: string, description: "The alarm or communication"}
        text: {type: string}
        file: {type: string}
        position: {$ref: "#/components/schemas/Position"}
        other: {$ref: "#/components/schemas/Party"}
        resolution: {$ref: "#/components/schemas/Resolution"}
    Message:
      type: object
      properties:
        to: {properties: {kind: {type: string, enum: [user, group, alias]}, id: {type: string}}}
        conversationId: {type: string}
        messageId: {type: string}
        sentAt: {type: string, format: date-time}
        inReplyTo: {type: string}
        application: {properties: {kind: {type: string}, number: {type: integer}, name: {type: string}, isUri: {type: boolean}}}
        reports: {type: string, enum: [none, delivery, read, delivery_and_read]}
        reporters: {type: array, items: {type: string}}
        payloads: {type: array, items: {$ref: "#/components/schemas/Payload"}}
        urgency: {type: string, enum: [normal, imminent_peril, emergency]}
        alert: {type: boolean}
    Payload:
      type: object
      properties:
        kind: {type: string, enum: [text, binary, hyperlink, location, file, status, other]}
        text: {type: string}
        data: {type: string, format: byte}
        contentType: {type: integer}
        position: {$ref: "#/components/schemas/Position"}
        url: {type: string, description: "A file's is empty once its contents are gone"}
        name: {type: string}
        type: {type: string}
        bytes: {type: integer}
        description: {type: string}
        mandatory: {type: boolean}
        hash: {type: string}
    OneObject:
      type: object
      properties:
        object: {$ref: "#/components/schemas/StoredObject"}
        resourceURL: {type: string}
    ObjectList:
      type: object
      properties:
        object: {type: array, items: {$ref: "#/components/schemas/StoredObject"}}
        cursor: {type: string, description: "Absent on the last page"}
        total: {type: integer, description: "Counted up to 1,000"}
    Search:
      type: object
      properties:
        selectionCriteria: {$ref: "#/components/schemas/SelectionCriteria"}
    SelectionCriteria:
      type: object
      properties:
        maxEntries: {type: integer, default: 50, description: "More than 200 gives 200"}
        fromCursor: {type: string}
        oldestFirst: {type: boolean}
        changedSince: {type: string, description: "The cursor of the last changes, or empty for everything"}
        filter: {$ref: "#/components/schemas/Filter"}
        searchCriteria: {properties: {criterion: {type: array, items: {$ref: "#/components/schemas/Criterion"}}}}
    Filter:
      type: object
      properties:
        text: {type: string}
        folder: {type: string}
        senders: {type: array, items: {type: string}}
        targets: {type: array, items: {type: string}}
        contact: {type: string}
        conversation: {type: string}
        from: {type: string, format: date-time}
        until: {type: string, format: date-time}
        kinds: {type: array, items: {type: string, enum: [message, file, data, alarm, release, group]}}
        urgencies: {type: array, items: {type: string, enum: [normal, imminent_peril, emergency]}}
        flags: {type: array, items: {type: string}}
    Criterion:
      type: object
      properties:
        type: {type: string, enum: [AllTextAttributes, Flag, Attribute]}
        name: {type: string, description: "The flag, or From, To or Conversation-ID"}
        value: {type: string}
    Changes:
      type: object
      properties:
        objects: {type: array, items: {$ref: "#/components/schemas/StoredObject"}}
        deleted: {type: array, items: {type: string}}
        folders: {type: array, items: {$ref: "#/components/schemas/Folder"}}
        cursor: {type: string}
        more: {type: boolean}
        gap: {type: boolean, description: "Deletions are missing, so start again for an exact copy"}
    Bulk:
      type: object
      properties:
        objects: {type: array, maxItems: 200, items: {type: string}}
        folder: {type: string}
        flag: {type: string}
        set: {type: boolean, default: true}
    Done:
      type: object
      properties:
        ids: {type: array, items: {type: string}}
    Receipts:
      type: object
      properties:
        receipts: {type: object, additionalProperties: {type: array, items: {$ref: "#/components/schemas/Receipt"}}}
    Receipt:
      type: object
      properties:
        recipient: {$ref: "#/components/schemas/Party"}
        asked: {type: boolean}
        state: {type: string}
        at: {type: string, format: date-time}
    Upload:
      type: object
      properties:
        folder: {type: string, description: "An ID, or a name below the root, which is made if need be"}
        flags: {type: array, items: {type: string}}
        from: {type: string}
        to: {type: string}
        urgency: {type: string, enum: [normal, imminent_peril, emergency]}
        text: {type: string, description: "Or else signalling and payload, as on the wire"}
        signalling: {type: string, format: byte}
        payload: {type: string, format: byte}
        retrieveFile: {type: boolean}
    OneUpload:
      type: object
      properties:
        object: {$ref: "#/components/schemas/Upload"}
    Uploads:
      type: object
      properties:
        objects: {type: array, items: {$ref: "#/components/schemas/Upload"}}
    Folder:
      type: object
      properties:
        id: {type: string, description: "root, inbox, deleted or a UUID"}
        parent: {type: string}
        name: {type: string}
        createdAt: {type: string, format: date-time}
    OneFolder:
      type: object
      properties:
        folder: {$ref: "#/components/schemas/Folder"}
        resourceURL: {type: string}
    FolderContent:
      type: object
      properties:
        folder: {$ref: "#/components/schemas/Folder"}
        subFolders: {type: array, items: {$ref: "#/components/schemas/Folder"}}
        objectList: {$ref: "#/components/schemas/ObjectList"}
    Placing:
      type: object
      properties:
        folder: {type: string, description: "The one to move or copy"}
        id: {type: string, description: "A UUID for the new one, so that the request can be repeated"}
        parent: {type: string, default: root}
        name: {type: string}
    FolderSearch:
      type: object
      properties:
        name: {type: string}
        from: {type: string, format: date-time}
        until: {type: string, format: date-time}
    Channel:
      type: object
      properties:
        notificationChannel: {$ref: "#/components/schemas/ChannelTerms"}
    ChannelTerms:
      type: object
      properties:
        channelType: {type: string, enum: [LongPolling]}
        channelLifetime: {type: integer, default: 3600, maximum: 86400, description: "In seconds"}
        resourceURL: {type: string}
        callbackURL: {type: string}
        channelURL: {type: string}
    Subscription:
      type: object
      properties:
        nmsSubscription: {$ref: "#/components/schemas/SubscriptionTerms"}
    SubscriptionTerms:
      type: object
      properties:
        callbackReference: {properties: {notifyURL: {type: string, description: "A channel's callbackURL"}}}
        duration: {type: integer, default: 3600, maximum: 86400, description: "In seconds"}
        restartToken: {type: string, description: "A cursor"}
        resourceURL: {type: string}
    Notification:
      type: object
      properties:
        subscription: {type: string}
        since: {type: string, description: "If it is not the last cursor that you had, an answer was missed"}
        changes: {$ref: "#/components/schemas/Changes"}
