// Writes texts into one box, in the form in which the service reads them back.

/** With commas between them. One with a comma of its own is in JSON's quotes. @param {string[]} texts */
export const writeTexts = (texts) =>
  texts.map((text) => (/[,"\t\r\n]|^\s|\s$/.test(text) ? JSON.stringify(text) : text)).join(", ");
