/** The shared secret. Scenarios send this, and a live target puts the real one in. */
export const SECRET = '{{secret}}';
/** The cookies of the session that the run logged in. */
export const SESSION = '{{session}}';
export const DATABASE_PASSWORD = '{{database-password}}';
/** A value that is neither kept nor compared. */
export const VOLATILE = '{{volatile}}';
/** The server's own folder, and the folder for a scenario's packages. They stand in `file:` URIs, so have no braces. */
export const SERVER_HOME = '/_server_';
export const REPOSITORY_FOLDER = '/_packages_';

export const ANY_PLACEHOLDER = /\{\{[a-z-]+\d*\}\}/;
/** The run's own, or one that the server gave to a client. */
export const ANY_SESSION = /\{\{session(-\d+)?\}\}/;
