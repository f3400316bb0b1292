/** An element with these properties and children. A child that is a string becomes text, never markup. */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter(child => child !== null && child !== false));
  return made;
}

export function byId(id) {
  return document.getElementById(id);
}
