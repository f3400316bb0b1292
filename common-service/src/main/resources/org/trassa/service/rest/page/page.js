// Ties the form to the service: the catalogue, the calculation, the report and the downloads.
import { byId, element } from './dom.js';
import { CaseForm } from './form.js';
import { pick, say, setLanguage } from './texts.js';

const REJECTED = 422;
const UNAUTHORIZED = 401;

const form = new CaseForm(byId('fields'), () => {
  edition++;
  showState('stale');
});

/** Kept in memory alone, so it is gone with the tab. */
let token = '';
let kinds = [];
let faultSorts = {};

/** Rises with every edit and request, so that a late answer cannot pass for the answer to the present case. */
let edition = 0;

/** What to do again once a token is given. */
let interrupted = start;

/** A failure whose message is for the user. */
class Trouble extends Error {}

async function request(path, accept, sentCase) {
  const headers = { Accept: accept, 'Accept-Language': byId('language').value };
  if (token) {
    headers.Authorization = `Bearer ${token}`;
  }
  if (sentCase) {
    headers['Content-Type'] = 'application/json';
  }
  const response = await fetch(path, { method: sentCase ? 'POST' : 'GET', headers, body: JSON.stringify(sentCase) }).catch(() => {
    throw new Trouble(say('unreachable'));
  });
  if (response.status === UNAUTHORIZED) {
    byId('sign-in').hidden = false;
    byId('token').focus();
    throw new Trouble(token ? say('tokenRefused') : '');
  }
  if (!response.ok && response.status !== REJECTED) {
    const problem = await response.json().catch(() => ({}));
    throw new Trouble(`${say('refused')} ${response.status}. ${problem.detail ?? ''}`);
  }
  return response;
}

async function json(path, sentCase) {
  return (await request(path, 'application/json', sentCase)).json();
}

/** Runs what the user asked for, and shows whatever goes wrong with it. */
async function attempt(action) {
  byId('trouble').hidden = true;
  try {
    await action();
  } catch (failure) {
    interrupted = action;
    byId('trouble').textContent = failure instanceof Trouble ? failure.message : String(failure);
    byId('trouble').hidden = !byId('trouble').textContent;
    if (byId('answer').dataset.state === 'working') {
      showState('stale');
    }
  }
}

function showState(state) {
  byId('answer').dataset.state = state;
  byId('state').textContent = say(state);
  byId('download-html').disabled = byId('download-pdf').disabled = state !== 'current';
}

function translate() {
  setLanguage(byId('language').value);
  document.documentElement.lang = byId('language').value;
  document.querySelectorAll('[data-text]').forEach(node => node.textContent = say(node.dataset.text));
  const chosen = byId('kind').value;
  byId('kind').replaceChildren(...kinds.map(({ kind, title, titleRu }) =>
    element('option', { value: kind, selected: kind === chosen }, `${pick(title, titleRu)} (${kind})`)));
}

async function start() {
  [faultSorts, kinds] = await Promise.all([json('page/faults-ru.json'), json('v1/kinds')]);
  translate();
  const linked = kinds.find(({ kind }) => `#${kind}` === location.hash);
  await open((linked ?? kinds[0]).kind);
}

/** Fills the form with a case, or with the kind's example, and works it. */
async function open(kind, givenCase) {
  const asked = ++edition;
  byId('kind').value = kind;
  showState('working');
  const [schema, content] = await Promise.all([json(`v1/kinds/${kind}/schema`), givenCase ?? json(`v1/kinds/${kind}/example`)]);
  if (asked === edition) {
    history.replaceState(null, '', `#${kind}`);
    form.load(schema, content);
    document.querySelector('main').hidden = false;
    await calculate();
  }
}

async function openFile(file) {
  const content = await file.text().then(JSON.parse).catch(() => null);
  if (!kinds.some(({ kind }) => kind === content?.kind)) {
    throw new Trouble(say('notACase'));
  }
  await open(content.kind, content);
}

async function calculate() {
  const asked = ++edition;
  const sentCase = structuredClone(form.read());
  showState(sentCase ? 'working' : 'stale');
  if (!sentCase) {
    return;
  }
  const response = await request('v1/calculations', 'text/html', sentCase);
  const report = await response.blob();
  const faults = response.status === REJECTED ? (await json('v1/calculations', sentCase)).errors : [];
  if (asked === edition) {
    form.showFaults(faults.map(({ path, code, message }) => ({ path, message: pick(message, `${faultSorts[code]}. ${message}`) })));
    await showReport(report);
  }
  if (asked === edition) {
    showState('current');
  }
}

/** A new frame each time, which keeps reports out of the browser's history. It opens as far down as the last one. */
function showReport(report) {
  const last = byId('report');
  const scrolled = last.dataset.kind === byId('kind').value ? last.contentWindow.scrollY : 0;
  const frame = last.cloneNode();
  URL.revokeObjectURL(last.src);
  frame.dataset.kind = byId('kind').value;
  frame.src = URL.createObjectURL(report);
  last.replaceWith(frame);
  return new Promise(shown => frame.addEventListener('load', () => {
    frame.contentWindow.scrollTo(0, frame.contentDocument.getElementById('errors') ? 0 : scrolled);
    shown();
  }, { once: true }));
}

/** Saves what `content` makes of the case in the form. */
async function download(extension, content) {
  const sentCase = form.read();
  if (sentCase) {
    const name = String(sentCase.caseId).replace(/[^\p{L}\p{N}._-]+/gu, '_').replace(/^[._-]+/, '').slice(0, 60) || 'case';
    const link = element('a', { href: URL.createObjectURL(await content(sentCase)), download: `${name}.${extension}` });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }
}

function reportAs(mediaType) {
  return async sentCase => (await request('v1/calculations', mediaType, sentCase)).blob();
}

function on(id, type, action) {
  byId(id).addEventListener(type, event => {
    event.preventDefault();
    attempt(action);
  });
}

on('kind', 'change', () => open(byId('kind').value));
on('reset', 'click', () => open(byId('kind').value));
on('case', 'submit', calculate);
on('open', 'click', () => byId('file').click());
on('file', 'change', () => {
  const [file] = byId('file').files;
  byId('file').value = '';
  return file && openFile(file);
});
on('download-case', 'click', () => download('json', sentCase => new Blob([`${JSON.stringify(sentCase, null, 2)}\n`], { type: 'application/json' })));
on('download-html', 'click', () => download('html', reportAs('text/html')));
on('download-pdf', 'click', () => download('pdf', reportAs('application/pdf')));
on('language', 'change', async () => {
  translate();
  if (!document.querySelector('main').hidden) {
    form.draw();
    await calculate();
  }
});
byId('sign-in').addEventListener('submit', event => {
  event.preventDefault();
  // A header cannot hold more than printable ASCII, and no token does.
  token = byId('token').value.replace(/^\s*Bearer\s/i, '').replace(/[^!-~]/g, '');
  byId('token').value = '';
  byId('sign-in').hidden = true;
  attempt(interrupted);
});

byId('language').value = navigator.languages.map(tag => tag.slice(0, 2)).find(tag => ['en', 'ru'].includes(tag)) ?? 'en';
translate();
attempt(start);
