type LogMethod = (fields: object, message: string) => void;

/** As much of a pino logger as workers use. Errors go in as their messages, which never hold a password. */
export type Log = Readonly<Record<'debug' | 'info' | 'warn', LogMethod>>;

export const silentLog: Log = { debug() {}, info() {}, warn() {} };
