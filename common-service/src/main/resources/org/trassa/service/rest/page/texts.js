const TEXTS = {
  kind: ['Calculation', 'Расчёт'],
  calculate: ['Calculate', 'Рассчитать'],
  example: ['Example', 'Пример'],
  open: ['Open…', 'Открыть…'],
  downloadCase: ['Download case', 'Скачать задание'],
  downloadHtml: ['Download HTML', 'Скачать HTML'],
  downloadPdf: ['Download PDF', 'Скачать PDF'],
  tokenNeeded: ['This service needs a bearer token', 'Сервису нужен токен доступа'],
  tokenRefused: ['The service refused the token. Give another.', 'Сервис не принял токен. Введите другой.'],
  useToken: ['Use', 'Применить'],
  working: ['Calculating…', 'Идёт расчёт…'],
  current: ['The report is for the case in the form.', 'Отчёт соответствует заданию в форме.'],
  stale: ['The report is not for the case in the form. Press Calculate.', 'Отчёт не соответствует заданию в форме. Нажмите «Рассчитать».'],
  unreachable: ['The service does not answer.', 'Сервис не отвечает.'],
  refused: ['The service refused the request:', 'Сервис отклонил запрос:'],
  notACase: ['The file does not hold one JSON case of a kind that this service has.', 'В файле нет задания в JSON для расчёта, который есть в этом сервисе.'],
  notJson: ['This is not JSON.', 'Это не JSON.'],
  caseId: ['Case', 'Задание'],
  caseIdNeeded: ['Give the case a name.', 'Задайте имя задания.'],
  labels: ['Labels', 'Метки'],
  labelName: ['Name', 'Имя'],
  labelText: ['Text', 'Текст'],
  labelTwice: ['Two labels have the same name.', 'У двух меток одно имя.'],
  study: ['Sizing or sweep, as JSON', 'Подбор или перебор, в JSON'],
  add: ['Add', 'Добавить'],
  remove: ['Remove', 'Удалить'],
  optional: ['optional', 'необязательно'],
  yes: ['yes', 'да'],
  no: ['no', 'нет'],
  from: ['from', 'от'],
  above: ['above', 'более'],
  upTo: ['up to', 'до'],
  units: ['units', 'единицы'],
};

let language = 'en';

export function setLanguage(tag) {
  language = tag;
}

export function say(key) {
  return pick(...TEXTS[key]);
}

export function pick(english, russian) {
  return language === 'ru' && russian ? russian : english;
}
