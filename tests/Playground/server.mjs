import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';

/** Starts the playground on a free port. */
export async function startServer(environment = {}) {
  const server = spawn('dotnet', [process.env.PLAYGROUND, '--port', '0'], {
    env: { ...process.env, ...environment },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const stop = () => server.kill('SIGKILL');
  process.on('exit', stop);

  const log = [];
  const address = await new Promise((resolve, reject) => {
    server.on('exit', code => reject(new Error(`The playground ended with code ${code}.`)));
    createInterface(server.stdout).on('line', line => {
      const announced = line.match(/^The playground is at (\S+)/);
      if (announced) resolve(announced[1]);
      else log.push(line);
    });
  });
  return { address, log, stop };
}
