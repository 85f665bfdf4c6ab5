const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const controls = document.querySelector('.controls');
const search = controls.querySelector('[type=search]');
const dialog = document.querySelector('dialog');
const entries = all('.item, [data-row]');
const texts = new Map();
const visibleCells = (root) => all('tr:not([hidden]) button.cell', root);

// The heat map is one stop for the Tab key, not five hundred.
function makeTabStop(cell) {
  for (const other of all('button.cell[tabindex="0"]')) other.tabIndex = -1;
  if (cell) cell.tabIndex = 0;
}

function filter() {
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  const hiddenKinds = all('[type=checkbox]:not(:checked)', controls).map(({ value }) => value);
  for (const entry of entries) {
    if (words.length > 0 && !texts.has(entry)) texts.set(entry, entry.textContent.toLowerCase());
    entry.hidden = hiddenKinds.includes(entry.dataset.kind) || !words.every((word) => texts.get(entry).includes(word));
  }
  const shown = entries.filter(({ hidden }) => !hidden).length;
  controls.querySelector('output').value = shown < entries.length ? `${shown} of ${entries.length} shown` : '';
  makeTabStop(visibleCells()[0]);
}

function reveal(hash) {
  const item = document.getElementById(hash.slice(1));
  if (!item?.matches('.item')) return;
  dialog.close();
  // It may be folded under another of its cause.
  for (let each = item; each; each = each.parentElement.closest('.item'))
    Object.assign(each, { hidden: false, open: true });
  item.scrollIntoView();
  item.querySelector('summary').focus();
}

function openCell(cell) {
  makeTabStop(cell);
  dialog.querySelector('h2').textContent = cell.getAttribute('aria-label');
  dialog.querySelector('div').replaceChildren(cell.nextElementSibling.content.cloneNode(true));
  dialog.showModal();
}

async function copy(button) {
  const line = button.closest('figure').querySelector('pre');
  getSelection().selectAllChildren(line);
  try {
    await navigator.clipboard.writeText(line.textContent);
    button.textContent = 'Copied';
  } catch {
    // There is no clipboard over plain HTTP.
    button.textContent = 'Selected: press Ctrl+C';
  }
}

function toggleTheme() {
  const { dataset } = document.documentElement;
  const isDark = dataset.scheme ? dataset.scheme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  dataset.scheme = isDark ? 'light' : 'dark';
}

function move(cell, key) {
  const column = cell.parentElement.cellIndex;
  const line = /Up|Down/.test(key)
    ? visibleCells().filter((other) => other.parentElement.cellIndex === column)
    : all('button.cell', cell.closest('tr'));
  const next = line[line.indexOf(cell) + (/Up|Left/.test(key) ? -1 : 1)] ?? cell;
  makeTabStop(next);
  next.focus();
}

// A marked line may lie far down a long answer.
function showMarks(item) {
  for (const pre of all('pre', item)) {
    const mark = all('mark, ins, del', pre)[0];
    if (mark) pre.scrollTop += mark.getBoundingClientRect().top - pre.getBoundingClientRect().top - 80;
  }
}

addEventListener('toggle', ({ target }) => target.open && showMarks(target), true);
controls.addEventListener('input', filter);
addEventListener('click', ({ target }) => {
  if (target.matches('button.cell')) openCell(target);
  else if (target.matches('[data-copy]')) copy(target);
  else if (target.matches('[data-theme]')) toggleTheme();
  else if (target.matches('a')) setTimeout(reveal, 0, target.hash);
});
addEventListener('keydown', (event) => {
  const isMove = event.key.startsWith('Arrow') && event.target.matches('button.cell');
  if (!isMove && (event.key !== '/' || event.target === search)) return;
  event.preventDefault();
  if (isMove) move(event.target, event.key);
  else search.focus();
});
controls.hidden = false;
filter();
reveal(location.hash);
