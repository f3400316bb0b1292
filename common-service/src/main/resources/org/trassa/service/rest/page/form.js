// Builds a form from a case's JSON Schema. The controls write straight into the case.
import { element } from './dom.js';
import { pick, say } from './texts.js';

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const ENVELOPE = ['schemaVersion', 'caseId', 'kind', 'labels', 'detail', 'input', 'study'];

export class CaseForm {
  #root;
  #changed;
  #schema;
  #case;
  #labels;
  #study;

  /** `changed` is called after every edit. */
  constructor(root, changed) {
    this.#root = root;
    this.#changed = changed;
    root.addEventListener('input', changed);
  }

  load(schema, givenCase) {
    this.#schema = schema;
    this.#case = { ...givenCase, input: isObject(givenCase.input) ? givenCase.input : {} };
    this.#labels = Object.entries(isObject(givenCase.labels) ? givenCase.labels : {});
    this.#study = givenCase.study ? JSON.stringify(givenCase.study, null, 2) : '';
    this.draw();
  }

  /** The case as it stands; or null, with the faults shown, if the form cannot be written as one. */
  read() {
    const faults = [];
    const labels = this.#labels.filter(([name, text]) => name || text);
    if (new Set(labels.map(([name]) => name)).size < labels.length) {
      faults.push({ path: 'labels', message: say('labelTwice') });
    }
    if (!String(this.#case.caseId ?? '').trim()) {
      faults.push({ path: 'caseId', message: say('caseIdNeeded') });
    }
    let study;
    try {
      study = this.#study.trim() ? JSON.parse(this.#study) : undefined;
    } catch {
      faults.push({ path: 'study', message: say('notJson') });
    }
    if (faults.length) {
      this.showFaults(faults);
      return null;
    }
    return { ...this.#case, labels: labels.length ? Object.fromEntries(labels) : undefined, study };
  }

  /** Puts each fault beside its field or, if the form has no such field, in the nearest group around it. */
  showFaults(faults) {
    this.#root.querySelectorAll('.fault').forEach(old => old.remove());
    this.#root.querySelectorAll('[aria-invalid]').forEach(control => control.removeAttribute('aria-invalid'));
    const places = new Map([...this.#root.querySelectorAll('[data-path]')].map(place => [place.dataset.path, place]));
    faults.forEach((fault, index) => {
      let path = fault.path;
      while (path && !places.has(path)) {
        path = path.slice(0, Math.max(0, path.lastIndexOf('.'), path.lastIndexOf('[')));
      }
      const text = path === fault.path ? fault.message : `${fault.path}: ${fault.message}`;
      const note = element('p', { className: 'fault', id: `fault-${index}` }, text);
      const place = places.get(path) ?? this.#root;
      if (place.classList.contains('field')) {
        place.append(note);
        place.querySelector('input, select')?.setAttribute('aria-invalid', 'true');
        place.querySelector('input, select')?.setAttribute('aria-describedby', note.id);
      } else {
        place.insertBefore(note, place.querySelector(':scope > :not(legend, .fault)'));
      }
    });
    this.#root.querySelector('.fault')?.scrollIntoView({ block: 'center' });
  }

  draw() {
    const caseId = { holder: this.#case, key: 'caseId', path: 'caseId', title: say('caseId'), required: true };
    this.#root.replaceChildren(
      this.#field(this.#schema.properties.caseId, caseId),
      this.#labelList(),
      ...this.#unknown(this.#case, ENVELOPE, ''),
      ...this.#members(this.#schema.properties.input, this.#case.input, 'input'),
      this.#studyText());
  }

  /** A slot says where a value is held in the case, and how the form names it. */
  #node(schema, slot) {
    if (schema.type === 'object') {
      return this.#group(schema, slot);
    }
    return schema.type === 'array' ? this.#list(schema, slot) : this.#field(schema, slot);
  }

  #members(schema, holder, path) {
    const known = Object.entries(schema.properties).map(([key, member]) => this.#node(member, {
      holder,
      key,
      path: `${path}.${key}`,
      title: pick(member.title, member['x-title-ru']),
      required: schema.required.includes(key),
    }));
    return [...known, ...this.#unknown(holder, Object.keys(schema.properties), `${path}.`)];
  }

  /** An opened file may hold fields that the kind lacks. They stay, and are rejected, until they are removed. */
  #unknown(holder, known, prefix) {
    return Object.keys(holder).filter(key => !known.includes(key)).map(key => placed(
      prefix + key,
      element('div', { className: 'field' }, element('span', {}, key), this.#button('remove', prefix + key, () => delete holder[key]))));
  }

  #group(schema, slot) {
    const { holder, key, path, required } = slot;
    if (required && !isObject(holder[key])) {
      holder[key] = {};
    }
    if (!isObject(holder[key])) {
      return fieldset(slot, this.#button('add', path, () => holder[key] = {}), []);
    }
    const remove = slot.remove ?? (required ? null : this.#button('remove', path, () => delete holder[key]));
    return fieldset(slot, remove, this.#members(schema, holder[key], path));
  }

  #list(schema, slot) {
    const { holder, key, path } = slot;
    const items = Array.isArray(holder[key]) ? holder[key] : [];
    const add = this.#button('add', path, () => {
      // The next layer or section is usually much like the last.
      items.push(items.length ? structuredClone(items.at(-1)) : null);
      holder[key] = items;
    });
    add.disabled = items.length >= schema.maxItems;
    return fieldset(slot, add, items.map((_, index) => this.#node(schema.items, {
      holder: items,
      key: index,
      path: `${path}[${index}]`,
      title: `${pick('No.', '№')} ${index + 1}`,
      required: true,
      remove: this.#button('remove', `${path}[${index}]`, () => {
        items.splice(index, 1);
        if (!items.length && !slot.required) {
          delete holder[key];
        }
      }),
    })));
  }

  #field(schema, { holder, key, path, title, required, remove }) {
    const control = schema.enum || schema.type === 'boolean' ? choice(schema, holder[key]) : entry(holder[key], required);
    control.id = path;
    control.required = required;
    const keep = () => {
      const value = typed(schema, control.value);
      if (value !== null || Array.isArray(holder)) {
        holder[key] = value;
      } else {
        delete holder[key];
      }
    };
    control.addEventListener('input', keep);
    control.addEventListener('change', keep);
    control.title = [path, hint(schema)].filter(Boolean).join('\n');
    return placed(path, element(
      'div',
      { className: 'field' },
      element('label', { htmlFor: path, className: required ? 'required' : '' }, title),
      element('span', { className: 'control' }, control, remove ?? null),
      hint(schema) ? element('p', { className: 'hint' }, hint(schema)) : null));
  }

  #labelList() {
    const rows = this.#labels.map((label, index) => {
      const [name, text] = ['labelName', 'labelText'].map((purpose, part) => element('input', {
        id: `${purpose}-${index}`,
        value: label[part],
        ariaLabel: say(purpose),
        placeholder: say(purpose),
        oninput: event => label[part] = event.target.value,
      }));
      const remove = this.#button('remove', `labels[${index}]`, () => this.#labels.splice(index, 1));
      return element('div', { className: 'field' }, name, element('span', { className: 'control' }, text, remove));
    });
    return fieldset({ path: 'labels', title: say('labels') }, this.#button('add', 'labels', () => this.#labels.push(['', ''])), rows);
  }

  #studyText() {
    return fieldset({ path: 'study', title: say('study') }, null, [element('textarea', {
      id: 'study',
      rows: 4,
      value: this.#study,
      spellcheck: false,
      ariaLabel: say('study'),
      placeholder: '{"size": {"input": "…", "find": "least", "from": "1 m", "to": "2 m"}}',
      oninput: event => this.#study = event.target.value,
    })]);
  }

  /** A button that changes the case's structure. The focus stays at its place in the form that is drawn anew. */
  #button(action, path, change) {
    return element('button', {
      type: 'button',
      className: 'small',
      id: `${action}:${path}`,
      onclick: () => {
        change();
        this.draw();
        const list = path.replace(/\[\d+]$/, '');
        (document.getElementById(`add:${list}`) ?? document.getElementById(`remove:${path}`))?.focus({ preventScroll: true });
        this.#changed();
      },
    }, say(action));
  }
}

function isObject(value) {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function placed(path, node) {
  node.dataset.path = path;
  return node;
}

function fieldset({ path, title, required }, button, children) {
  const legend = element('legend', {}, element('span', { className: required ? 'required' : '' }, title), button);
  return placed(path, element('fieldset', { className: children.length ? '' : 'absent' }, legend, ...children));
}

function written(value) {
  return typeof value === 'object' && value !== null ? JSON.stringify(value) : String(value ?? '');
}

function entry(value, required) {
  return element('input', { value: written(value), placeholder: required ? '' : say('optional'), autocomplete: 'off', spellcheck: false });
}

function choice(schema, value) {
  const options = new Map([['', '—']]);
  if (schema.enum) {
    schema.enum.forEach(word => options.set(word, pick(schema['x-labels'][word].en, schema['x-labels'][word].ru)));
  } else {
    options.set('true', say('yes')).set('false', say('no'));
  }
  if (!options.has(written(value))) {
    options.set(written(value), written(value));
  }
  const select = element('select', {}, ...[...options].map(([word, title]) => element('option', { value: word }, title)));
  select.value = written(value);
  return select;
}

/** What a control's text means in the case. Text that is no number goes as it is, for the service to reject. */
function typed(schema, text) {
  if (!text.trim()) {
    return null;
  }
  if (schema.type === 'boolean') {
    return ['true', 'false'].includes(text) ? text === 'true' : text;
  }
  const digits = text.trim().replace(',', '.').replace('−', '-');
  const numeric = ['number', 'integer'].includes(schema.type) && NUMBER.test(digits) && Number.isFinite(Number(digits));
  return numeric ? Number(digits) : text;
}

/** The range of a number, with the units of a quantity. */
function hint(schema) {
  const prefix = schema['x-unit'] ? 'x-' : '';
  const [least, above, greatest] = ['minimum', 'exclusiveMinimum', 'maximum'].map(bound => schema[prefix + bound]);
  if (greatest === undefined) {
    return '';
  }
  const readable = number => pick(String(+number.toPrecision(5)), String(+number.toPrecision(5)).replace('.', ','));
  const range = `${say(least === undefined ? 'above' : 'from')} ${readable(least ?? above)} ${say('upTo')} ${readable(greatest)}`;
  return prefix ? `${range} ${schema['x-unit']}; ${say('units')}: ${schema['x-units'].join(', ')}` : range;
}
