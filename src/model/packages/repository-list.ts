import { grouped } from '../../util/lists.js';
import {
  CONFLICT,
  crash,
  created,
  deletedFrom,
  encoded,
  found,
  linksTo,
  NotModelled,
  type Outcome,
  ok,
  seeOther,
  url,
  type View,
} from '../outcome.js';
import { byText, inOrder, type Repository } from '../state.js';
import type { Handlers, Turn } from '../turn.js';
import { audit, demandValid } from '../validation.js';
import { folderOf, isSnapshot, Shelf } from './shelf.js';

type Sent = Omit<Repository, 'id'>;

export const repositoryOf = (turn: Turn): Repository => found(turn.get('repositories', turn.name('repository')));

const selfOf = ({ name }: Repository): string => url(`/repository/${encoded(name)}`);

function viewOf(repository: Repository): View {
  const self = selfOf(repository);
  const links = linksTo({
    install: `${self}/install`,
    upload: repository.type === 'LOCAL' ? `${self}/upload` : undefined,
  });
  return { ...repository, self, links };
}

function withPackages(turn: Turn, repository: Repository): Outcome {
  const shelf = new Shelf(turn, repository);
  shelf.scanIfDue();
  const byName = [...grouped(shelf.listed(), ({ name }) => name)].sort(([left], [right]) => byText(left, right));
  const packages = byName.map(([name, versions]) => {
    const [release, snapshot] = [false, true].map((kind) =>
      shelf.latest(versions.filter(({ version }) => isSnapshot(version) === kind)),
    );
    return {
      self: `${selfOf(repository)}/${encoded(name)}`,
      name,
      displayName: (release ?? snapshot)?.displayName,
      release: release?.version ?? shelf.repository.stale?.get(name),
      snapshot: snapshot?.version ?? shelf.repository.stale?.get(name),
      installed: Boolean(turn.get('applications', name) ?? turn.get('templates', name)),
      type: versions[0].type,
    };
  });
  return ok('repository', { ...viewOf(repository), packages: { package: packages } });
}

function demandUri(uri: string): void {
  if (/[ "<>\\^`{|}]|%(?![\da-f]{2})/i.test(uri)) throw crash(`${uri} is no URI.`);
  if (!/^[a-z][a-z\d+.-]*:\/[\w/.:@~%-]*$/i.test(uri)) throw new NotModelled(`the URI ${uri}`);
}

function store(turn: Turn, write: 'insert' | 'update', repository: Repository): Repository {
  const { name, description, remoteName, uri } = repository;
  demandValid(turn, write, 'repository', { '@name': name, description, remoteName });
  audit(turn, `Repository ${name}`);
  if (uri.length > 120) throw new NotModelled('a URI that may be too long for its column');
  return turn.put('repositories', name, repository);
}

function create(turn: Turn): Outcome {
  const { name, description, remoteName, uri, enabled, strict, published, mode, type } = turn.sent<Sent>();
  if (turn.get('repositories', name)) return CONFLICT;
  demandUri(uri);
  const folder = folderOf(uri);
  if (type === 'LOCAL' && (folder === undefined ? !/^file:/i.test(uri) : turn.surroundings.hasFolder(folder) === false))
    throw turn.failure(`${uri} is no folder of the server.`);
  const fields = { name, description, remoteName, uri, enabled, strict, published, mode, type };
  return created(withPackages(turn, store(turn, 'insert', { ...fields, id: turn.newId() })));
}

function update(turn: Turn): Outcome {
  const { name, description, uri, enabled, strict, published, mode } = turn.sent<Sent>();
  const isRenamed = name !== turn.name('repository');
  if (isRenamed && turn.get('repositories', name)) return CONFLICT;
  const before = repositoryOf(turn);
  demandUri(uri);
  const fields = { name, description, uri, enabled, strict, published, mode };
  const isChanged = Object.entries(fields).some(([field, value]) => before[field as keyof Sent] !== value);
  const repository = store(turn, 'update', { ...before, ...fields, ...(isChanged && { noticed: undefined }) });
  if (!isRenamed) return ok('repository', viewOf(repository));
  turn.remove('repositories', before.name);
  // appNG takes the whole address for a path.
  return seeOther(selfOf(repository).replace('//', '/').replaceAll('%', '%25'));
}

export const REPOSITORIES: Handlers = {
  'GET /repository': ({ state }) =>
    ok('repositories', { self: url('/repository'), repository: inOrder(state.repositories).map(viewOf) }),
  'POST /repository': create,
  'GET /repository/{repository}': (turn) => withPackages(turn, repositoryOf(turn)),
  'PUT /repository/{repository}': update,
  'DELETE /repository/{repository}': (turn) => {
    turn.remove('repositories', repositoryOf(turn).name);
    return deletedFrom('/repository');
  },
};
