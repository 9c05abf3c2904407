// Serves a built site as any static host would: node tooling/serveSite.js FOLDER PORT
// Vite allows one preview of a project at a time, and the tests should run beside the user's own.
import { createServer } from 'node:http';
import process from 'node:process';
import sirv from 'sirv';

const [folder, port] = process.argv.slice(2);
createServer(sirv(folder, { maxAge: 3600 })).listen(Number(port), '127.0.0.1');
