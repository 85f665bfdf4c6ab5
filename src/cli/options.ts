import { type Command, InvalidArgumentError } from 'commander';
import type { TargetOptions } from '../target/target.js';

export type TargetFlags = Omit<TargetOptions, 'progress'>;

export interface VerifyFlags extends TargetFlags {
  readonly grep?: string;
  readonly suites?: string;
  readonly bail?: boolean;
  readonly strict?: boolean;
  readonly baseline?: string;
  readonly updateBaseline?: boolean;
  readonly minCoverage?: number;
  readonly verbose?: boolean;
}

function numberBetween(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = /^\d+(\.\d+)?$/.test(text) ? Number(text) : Number.NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a number from ${least} to ${most}.`);
  };
}

export function addSecretOption(command: Command): Command {
  return command.option(
    '--secret-file <file>',
    'the shared secret of an image or running server (default: $APPNG_SHARED_SECRET)',
  );
}

export function addServerOptions(command: Command): Command {
  command
    .option('--reports <dir>', 'where reports and server logs go', 'reports')
    .optionsGroup('Starting a server:')
    .option('--database <database>', 'hsql (default), postgres, mariadb or a JDBC URL')
    .option('--maven-repo <url>', 'a mirror to download from (default: $APPNG_MAVEN_REPO)')
    .option('--base-image <image>', 'the JRE image for docker: (default: eclipse-temurin:17-jre)')
    .option('--database-image <image>', 'the database image for docker: (default: postgres:15 or mariadb:10.11)')
    .option('--image-port <port>', 'the HTTP port inside image: (default: 8080)', numberBetween(1, 65_535));
  return addSecretOption(command);
}

export function addVerifyOptions(command: Command): Command {
  command
    .option('--grep <pattern>', 'only scenarios whose title or id holds this text or regular expression')
    .option('--suites <dir>', 'your own suites in place of the shipped ones')
    .option('--schema <file>', "an XSD in place of the release's")
    .option('--bail', 'stop after the first scenario that fails')
    .option('--strict', 'known defects fail too')
    .option('--baseline <file>', 'findings that you accept')
    .option('--update-baseline', "write this run's findings to the baseline")
    .option('--min-coverage <percent>', 'fail below this share of operation × status', numberBetween(0, 100))
    .option('--verbose', 'list every known defect and the coverage of every operation');
  return addServerOptions(command)
    .option('--server-coverage', "measure with JaCoCo which lines of appNGizer's controllers run")
    .optionsGroup('A running server, which by default is only read:')
    .option('--write', 'allow scenarios that make and remove resources of their own')
    .option('--repository-dir <dir>', 'a folder on that server for package scenarios')
    .option('--disposable', 'the server may be wrecked: allow every scenario');
}
