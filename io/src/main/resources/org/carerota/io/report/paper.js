// Fits each person's page on one sheet of paper: by leaving out its picture, and then by smaller print.

// What A4 and Letter both have room for within the margins, in CSS pixels.
const PAPER = {width: 700, height: 950};
const ZOOMS = [1, 0.95, 0.9, 0.85, 0.8, 0.75, 0.7];

/** A browser tells nothing of its printed layout, so the styles for print are applied for a moment. */
function onPaper(work) {
  const {media} = [...document.styleSheets[0].cssRules].find(rule => rule.media?.mediaText === 'print');
  const {style} = document.getElementById('view');
  media.mediaText = 'all';
  style.width = `${PAPER.width}px`;
  work();
  media.mediaText = 'print';
  style.width = '';
}

const tooLong = sheets => sheets.filter(sheet => sheet.getBoundingClientRect().height > PAPER.height);

addEventListener('beforeprint', () => onPaper(() => {
  let left = tooLong([...document.querySelectorAll('.sheet')]);
  for (const zoom of ZOOMS) {
    for (const sheet of left) {
      sheet.classList.add('crowded');
      sheet.style.setProperty('--zoom', zoom);
    }
    left = tooLong(left);
  }
  // What takes several sheets anyway, such as a month, keeps its size.
  left.forEach(sheet => sheet.classList.remove('crowded'));
}));
