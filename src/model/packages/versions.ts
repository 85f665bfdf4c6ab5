import { uploadedFile, uploadedFileName, withPaddingFilled } from '../../util/http/multipart.js';
import { crash, encoded, found, NOT_FOUND, NotModelled, type Outcome, ok, url, type View } from '../outcome.js';
import { byText } from '../state.js';
import type { Handlers, Turn } from '../turn.js';
import { type Descriptor, readDescriptor } from './descriptor.js';
import { type Flags, install } from './install.js';
import { repositoryOf } from './repository-list.js';
import { fitsMode, fullNameOf, isSnapshot, Shelf } from './shelf.js';

interface Wanted {
  readonly name: string;
  readonly version?: string;
  readonly timestamp?: string;
}

const shelfOf = (turn: Turn): Shelf => new Shelf(turn, repositoryOf(turn));
const wantedByPath = (turn: Turn): Wanted => ({
  name: turn.name('package'),
  version: turn.name('version'),
  timestamp: turn.name('timestamp'),
});

function viewOf(turn: Turn, { name, displayName, version, timestamp, type }: Descriptor): View {
  const installed = turn.get(type === 'TEMPLATE' ? 'templates' : 'applications', name);
  const self = url(encodeURI(`/repository/${turn.name('repository')}/${name}/${version}/${timestamp}`));
  return {
    self,
    name,
    displayName,
    version,
    timestamp,
    type,
    installed: installed?.version === version && installed.timestamp === timestamp,
  };
}

function list(turn: Turn): Outcome {
  const [repository, name] = [turn.name('repository'), turn.name('package')];
  const versions = shelfOf(turn)
    .listed(name)
    .sort((left, right) => byText(right.timestamp, left.timestamp));
  if (versions.length === 0 && turn.has('unknown-package-500')) throw turn.failure(`There is no package ${name}.`);
  if (versions.length === 0) return NOT_FOUND;
  const shown = versions.map((each) => ({
    ...viewOf(turn, each),
    ...(turn.has('versions-lack-self') && { self: undefined }),
  }));
  return ok('packages', { self: url(`/repository/${encoded(repository)}/${name}`), package: shown });
}

/** The archive's file, and what it holds now. */
function archiveOf(shelf: Shelf, { name, version = '', timestamp }: Wanted): [string, Descriptor] | undefined {
  if ((isSnapshot(version) || version.trim() === '') && shelf.listed(name).length === 0)
    throw crash(`There is no package ${name}.`);
  const listed = shelf.find(name, version, timestamp);
  const file = listed && shelf.fileOf(listed);
  return file === undefined ? undefined : [file, found(shelf.files.get(file))];
}

function read(turn: Turn, wanted: Wanted): Outcome {
  const shelf = shelfOf(turn);
  const [, descriptor] = (shelf.repository.enabled && archiveOf(shelf, wanted)) || [];
  if (!descriptor && turn.has('unknown-package-500')) throw turn.failure(`There is no such version of ${wanted.name}.`);
  const answer = ok('package', viewOf(turn, found(descriptor)));
  return wanted.timestamp && wanted.timestamp !== descriptor?.timestamp
    ? turn.imitating('package-timestamp-ignored', answer)
    : answer;
}

function remove(turn: Turn): Outcome {
  const { enabled, type } = repositoryOf(turn);
  if (!enabled || type !== 'LOCAL') return { status: 405 };
  const [shelf, wanted] = [shelfOf(turn), wantedByPath(turn)];
  if (isSnapshot(wanted.version ?? '') && shelf.listed(wanted.name).length === 0)
    throw turn.failure(`There is no package ${wanted.name}.`);
  shelf.delete(found(archiveOf(shelf, wanted))[0]);
  return shelf.listed(wanted.name).length === 0 ? turn.imitating('last-version-404', NOT_FOUND) : list(turn);
}

function installFrom(turn: Turn, wanted: Wanted, flags: Flags): Outcome {
  const shelf = shelfOf(turn);
  if (!shelf.repository.enabled) throw turn.failure('The repository is not enabled.');
  const [, descriptor] = archiveOf(shelf, wanted) ?? [];
  if (!descriptor) throw turn.failure(`There is no such version of ${wanted.name}.`);
  install(turn, descriptor, flags);
  return read(turn, wanted);
}

function upload(turn: Turn): Outcome {
  const { request } = turn;
  const [isInstalled, privileged, hidden] = ['install', 'privileged', 'hidden'].map(
    (name) => turn.offers('upload-and-install') && turn.flag(name),
  );
  const file = uploadedFileName(request);
  const head = request.body.toString('latin1', 0, Math.max(0, request.body.indexOf('\r\n\r\n')));
  if (!/\bname="?file\b/.test(request.body.toString('latin1')))
    return { status: 400, page: 'The part file is missing.' };
  if (!/\bname="?file\b/.test(head) || file === undefined)
    throw new NotModelled('an upload whose first part is not the file');
  if (!/^[\w.+ -]{1,200}$/.test(file)) throw new NotModelled(`the file name ${file}`);
  const bytes = uploadedFile(request);
  if (
    turn.has('large-upload-500') &&
    withPaddingFilled(request.body).length > (turn.offers('larger-uploads') ? 50 : 25) * 1_000_000
  )
    throw crash('The file is too large.');
  if (repositoryOf(turn).type !== 'LOCAL') return { status: 405 };
  const [shelf, descriptor] = [shelfOf(turn), readDescriptor(bytes)];
  const isMisnamed = descriptor?.type === 'APPLICATION' && file !== fullNameOf(descriptor);
  if (isMisnamed && turn.has('wrong-file-name-500')) {
    shelf.write(file, descriptor);
    throw turn.failure(`The file must be named ${fullNameOf(descriptor)}.`);
  }
  if (!descriptor || isMisnamed || !fitsMode(shelf.repository, descriptor.version)) {
    // appNG has written the upload over a file of that name, and deletes it.
    if (shelf.files.has(file)) shelf.write(file, turn.imitating('refused-upload-deletes-package', undefined));
    return { status: 400 };
  }
  const answer = ok('package', viewOf(turn, descriptor));
  shelf.write(file, descriptor);
  if (!turn.offers('lenient-uploads')) {
    shelf.rescan();
    return read(turn, descriptor);
  }
  shelf.notice(file, descriptor);
  return isInstalled
    ? installFrom(turn, descriptor, { privileged: privileged === true, hidden: hidden === true })
    : answer;
}

export const VERSIONS: Handlers = {
  'GET /repository/{repository}/{package}': list,
  'GET /repository/{repository}/{package}/{version}/{timestamp}': (turn) => read(turn, wantedByPath(turn)),
  'DELETE /repository/{repository}/{package}/{version}/{timestamp}': remove,
  'PUT /repository/{repository}/install': (turn) => {
    const { privileged = false, hidden = false, ...wanted } = turn.sent<Wanted & Partial<Flags>>();
    return installFrom(turn, wanted, { privileged, hidden });
  },
  'POST /repository/{repository}/upload': upload,
};
