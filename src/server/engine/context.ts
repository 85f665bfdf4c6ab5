import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../../util/errors.js';

type Environment = Readonly<Record<string, string | undefined>>;

interface Context {
  readonly Name: string;
  readonly Endpoints: { readonly docker: { readonly Host: string } };
  readonly Storage: { readonly TLSPath: string };
}

function currentContext(env: Environment): Context | undefined {
  try {
    const printed = execFileSync('docker', ['context', 'inspect'], {
      env,
      encoding: 'utf8',
      stdio: 'pipe',
      timeout: 10_000,
    });
    return JSON.parse(printed)[0];
  } catch (error) {
    // To go on with the default engine would start containers where the user does not want them.
    if (env.DOCKER_CONTEXT || (error as NodeJS.ErrnoException).code !== 'ENOENT')
      throw new UsageError(
        "Docker's command cannot show its current context.",
        'Run docker context inspect, or set DOCKER_HOST.',
      );
    return undefined;
  }
}

/** The variables that lead to the engine of Docker's current context, as rootless Docker and Docker Desktop set one. */
export function variablesOfContext(env: Environment): Record<string, string> {
  const home = env.DOCKER_CONFIG ?? join(env.HOME ?? env.USERPROFILE ?? '', '.docker');
  // As for the docker command, DOCKER_HOST wins. Without stored contexts there is only the default one.
  if (env.DOCKER_HOST || !(env.DOCKER_CONTEXT || existsSync(join(home, 'contexts')))) return {};
  const context = currentContext(env);
  if (!context || context.Name === 'default') return {};
  const certificates = join(context.Storage.TLSPath, 'docker');
  return {
    DOCKER_HOST: context.Endpoints.docker.Host,
    ...(existsSync(certificates) && { DOCKER_TLS_VERIFY: '1', DOCKER_CERT_PATH: certificates }),
  };
}
