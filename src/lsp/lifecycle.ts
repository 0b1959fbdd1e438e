import {
  ErrorCodes,
  Message,
  ResponseError,
  type Connection,
  type MessageStrategy,
} from 'vscode-languageserver';

/** The library cannot answer from a strategy, so a request out of turn is sent on as this one. */
const OUT_OF_TURN = 'yini/outOfTurn';

/** Holds a client to the protocol's order: `initialize` once and first, `shutdown` last. */
export class Lifecycle implements MessageStrategy {
  stage: 'starting' | 'running' | 'shut down' = 'starting';

  handleMessage: MessageStrategy['handleMessage'] = (message, next) => {
    if (Message.isNotification(message))
      return this.stage === 'running' || message.method === 'exit' ? next(message) : undefined;
    if (!Message.isRequest(message)) return next(message);
    const isInTurn = this.stage === (message.method === 'initialize' ? 'starting' : 'running');
    return next(isInTurn ? message : Object.assign(message, { method: OUT_OF_TURN }));
  };

  listen(connection: Connection): void {
    connection.onRequest(OUT_OF_TURN, () =>
      this.stage === 'starting'
        ? new ResponseError(ErrorCodes.ServerNotInitialized, 'Send initialize first.')
        : new ResponseError(ErrorCodes.InvalidRequest, `The server is already ${this.stage}.`),
    );
  }
}
