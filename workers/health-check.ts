import type { RequestListener } from 'node:http';

/** Answers GET /health: 200 while `trouble` gives nothing, and otherwise 503 with what it gives. */
export function healthCheck(trouble: () => string | undefined): RequestListener {
  return ({ url }, response) => {
    if (url?.split('?')[0] !== '/health') return void response.writeHead(404).end();
    const reason = trouble();
    response.writeHead(reason === undefined ? 200 : 503, { 'Content-Type': 'application/json' });
    response.end(JSON.stringify(reason === undefined ? { status: 'ok' } : { status: 'unavailable', reason }));
  };
}
