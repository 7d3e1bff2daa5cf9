/**
 * @typedef {import("../../src/chat/events.js").Place} Place
 * @typedef {import("../../src/chat/reply.js").Reply} Reply
 * @typedef {import("../../src/chat/reply.js").Block} Block
 * @typedef {import("../../src/chat/reply.js").Inline} Inline
 * @typedef {import("../../src/chat/reply.js").Choice} Choice
 * @typedef {import("../../src/chat/reply.js").CodeLanguage} CodeLanguage
 * @typedef {import("../../src/chat/reply.js").Form} Form
 * @typedef {import("../../src/chat/reply.js").FormInput} FormInput
 * @typedef {import("../../src/chat/verbs.js").VerbSpec} VerbSpec
 * @typedef {import("../../src/adapters/local/inputs.js").InteractInput["request"]} Request
 * @typedef {import("../../src/adapters/local/message.js").TutorMessage} TutorMessage
 * @typedef {import("../../src/adapters/local/message.js").PersonMessage} StoredPersonMessage
 * @typedef {{ name: string, size: number, preview: string, complete: boolean }} SharedFile
 * @typedef {Omit<StoredPersonMessage, "files"> & { name: string, files: SharedFile[] }} PersonMessage
 * @typedef {TutorMessage | PersonMessage} Message
 * @typedef {{ interactionId: string, place: Place, form: Form }} FormOpening
 *
 * @typedef {object} Workspace
 * @property {string} me
 * @property {string[]} channels
 * @property {string} direct The channel of this person's DM with the tutor.
 * @property {string} command
 * @property {string} mention
 * @property {Record<string, VerbSpec>} verbs
 */
export {};
