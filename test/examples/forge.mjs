#!/usr/bin/env node
// Stands in for gh and glab. It answers from forge.json, a map from API path to answer, and keeps comments there.
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';

const text = { type: 'string' };
const flag = { type: 'boolean' };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { method: text, field: text, repo: text, name: text, paginate: flag, silent: flag },
});
const forge = JSON.parse(readFileSync('forge.json', 'utf8'));

function answer(path) {
  if (path in forge.answers) return forge.answers[path];
  console.error(`HTTP 404: ${path}`);
  process.exit(1);
}

/** Lists come an item a page, so that a caller which forgets to paginate misses something. */
function get(path) {
  if (path !== forge.comments.path)
    return typeof answer(path) === 'string' ? answer(path) : JSON.stringify(answer(path));
  const pages = forge.comments.list.map((comment) => JSON.stringify([comment]));
  return (values.paginate ? pages.join('') : pages[0]) || '[]';
}

function comment(method, path) {
  const { comments } = forge;
  const body = readFileSync(/^body=@(.+)$/.exec(values.field)[1], 'utf8');
  const edited = comments.list.find(({ id }) => `${method} ${path}` === `${comments.edit}/${id}`);
  if (edited) edited.body = body;
  else if (method === 'POST' && path === comments.path) comments.list.push({ id: 900, ...comments.bot, body });
  else answer(`${method} ${path}`);
  writeFileSync('forge.json', JSON.stringify(forge));
}

const [command, path, run] = positionals;
if (command !== 'api') {
  const file = answer(`${command} ${path} ${run} ${values.repo} ${values.name}`);
  writeFileSync('plan.json', file, { flag: 'wx' });
} else if (values.method) comment(values.method, path);
else process.stdout.write(get(path));
