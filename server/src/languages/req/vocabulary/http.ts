interface HeaderTerm {
  readonly name: string;
  readonly summary: string;
  readonly sentIn: 'request' | 'reply' | 'both';
  readonly values: readonly string[];
}

export const MEDIA_TYPES = [
  'application/json',
  'application/xml',
  'application/x-www-form-urlencoded',
  'application/octet-stream',
  'application/pdf',
  'text/plain',
  'text/csv',
  'text/html',
  'image/png',
  'image/jpeg',
];

const header = (
  name: string,
  sentIn: HeaderTerm['sentIn'],
  summary: string,
  values: readonly string[] = [],
): [string, HeaderTerm] => [name.toLowerCase(), { name, sentIn, summary, values }];

/** By lower-case name. */
export const HEADERS: ReadonlyMap<string, HeaderTerm> = new Map([
  header('Accept', 'request', 'The media types that the client can read.', [...MEDIA_TYPES, '*/*']),
  header('Accept-Encoding', 'request', 'The compressions that the client can undo.', [
    'gzip',
    'br',
    'identity',
  ]),
  header('Accept-Language', 'request', 'The languages that the client prefers.'),
  header('Access-Control-Allow-Origin', 'reply', 'The origin whose scripts may read the reply.'),
  header('Allow', 'reply', 'The methods that the resource supports.'),
  header('Authorization', 'request', 'The credentials of the client.', ['Bearer', 'Basic']),
  header('Cache-Control', 'both', 'How the message may be cached.', ['no-cache', 'no-store', 'max-age=0']),
  header('Content-Disposition', 'both', 'Whether the body is a file to save, and its name.'),
  header('Content-Encoding', 'both', 'How the body is compressed.', ['gzip', 'br']),
  header('Content-Length', 'reply', 'The size of the body in bytes.'),
  header('Content-Type', 'both', 'The media type of the body.', MEDIA_TYPES),
  header('ETag', 'reply', 'A tag for this version of the resource.'),
  header('Idempotency-Key', 'request', 'Lets the server recognise a request that is sent twice.'),
  header('If-Match', 'request', 'Acts only if the resource still has this ETag.'),
  header('If-Modified-Since', 'request', 'Fetches only if the resource has changed since this date.'),
  header('If-None-Match', 'request', 'Fetches only if the resource no longer has this ETag.'),
  header('Last-Modified', 'reply', 'When the resource last changed.'),
  header('Location', 'reply', 'Where a redirect leads, or where a new resource is.'),
  header('Origin', 'request', 'The site that the request comes from.'),
  header('Range', 'request', 'The bytes of the resource that are wanted.'),
  header('Referer', 'request', 'The page that led to the request.'),
  header('Retry-After', 'reply', 'How long to wait before asking again.'),
  header('Server', 'reply', 'The software that answered.'),
  header('Set-Cookie', 'reply', 'A cookie for the client to keep.'),
  header('User-Agent', 'request', 'The software that asks.'),
  header('X-API-Key', 'request', 'A key that identifies the client to an API.'),
  header('X-Request-ID', 'both', 'An id by which the request can be traced.'),
]);

export const COMMON_STATUSES = [
  '200',
  '201',
  '202',
  '204',
  '301',
  '302',
  '304',
  '400',
  '401',
  '403',
  '404',
  '409',
  '422',
  '429',
  '500',
  '503',
];
