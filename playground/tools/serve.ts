// Serves `dist` to this computer alone. Its one argument is the port.

import { context } from "esbuild";

const [host, wanted = ""] = ["127.0.0.1", process.argv[2]];
try {
  if (!/^\d+$/.test(wanted)) throw new Error("a port is a number");
  const server = await context({ logLevel: "silent" });
  const { port } = await server.serve({ servedir: "dist", host, port: Number(wanted) });
  console.log(`The playground is at http://${host}:${port}/ until you press Ctrl-C.`);
} catch (cause) {
  console.error(`cannot serve on port ${wanted}: ${(cause as Error).message}`);
  process.exit(1);
}
